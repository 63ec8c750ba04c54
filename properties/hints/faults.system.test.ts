import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratchFolder } from "../cli/run-cli.js";
import { accepts, provedAnswer, samplePairs } from "./cases.js";

describe("the comparison catches a fault that is put into the tested checker", () => {
  const pairs = samplePairs();
  const folder = join(root, "src/checkers/certificates");

  /** The checker, from a copy of its folder in which one piece of text is replaced. */
  async function faulty(file, before, after) {
    const copies = readdirSync(folder).map((name) => {
      const text = readFileSync(join(folder, name), "utf8").replaceAll('"../', `"${folder}/../`);
      if (name === file) expect(text).toContain(before);
      return [name, name === file ? text.replace(before, after) : text];
    });
    const copy = scratchFolder(Object.fromEntries(copies));
    return (await import(join(copy, "confirm-certificate.ts"))).confirmCertificate;
  }

  test.each([
    ["rules.ts", "demanded >", "demanded >="],
    ["rules.ts", "refutePairs(claim, cells);", ""],
    ["linear-rules.ts", "zeros < limit", "zeros <= limit"],
    ["linear-rules.ts", "<= proof.radius", "< proof.radius"],
    ["linear-rules.ts", "if (refuted.covers(", "if (!refuted.covers("],
  ])("in %s, %j becomes %j", async (file, before, after) => {
    const confirm = await faulty(file, before, after);
    const caught = ({ forged }) => accepts(forged, confirm) && provedAnswer(forged) === false;
    expect(pairs.some(caught)).toBe(true);
  });
});
