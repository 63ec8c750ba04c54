import { expect, test } from "vitest";
import { runCli } from "../cli/run-cli.js";

test("the command confirms every exact claim", () => {
  const { status, json } = runCli(["reproduce", "--no-table", "--json"]);
  const computed = Object.fromEntries(json().claims.map((claim) => [claim.id, claim.computed]));
  expect(computed).toMatchObject({
    "lemma-1-optimum": "10",
    "lemma-1-exclusions": "11",
    "lemma-1-family": "11",
    "figure-2-terms": "12",
    "lemma-2-birkhoff": "6",
  });
  expect(json().claims.find((claim) => claim.remark).remark).toContain("512: no decomposition");
  expect([status, json().passed]).toEqual([0, true]);
});
