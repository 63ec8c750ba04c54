import { expect, test } from "vitest";
import { assertLaws, decompose } from "../../src/index.js";

const options = { input: "strings", maxOrder: 3, cases: 10 };

test("assertLaws gives the report of a pass", async () => {
  expect((await assertLaws((rows) => decompose(rows), options)).verdict).toBe("passed");
});

test("assertLaws rejects a failure, with its matrix", async () => {
  const short = (rows) => decompose(rows).slice(0, 1);
  await expect(assertLaws(short, options)).rejects.toThrow(/^FAILED[^]*Matrix of order 2/);
});

test("assertLaws rejects an inconclusive audit, and an unknown option", async () => {
  const nothing = () => ({ unsupported: "too hard" });
  await expect(assertLaws(nothing, options)).rejects.toThrow(/inconclusive/i);
  await expect(assertLaws(nothing, { kind: "greedy" })).rejects.toThrow('Did you mean "as"');
});
