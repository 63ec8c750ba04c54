import { expect, test } from "vitest";
import { birkhoffRule } from "../../src/methods/birkhoff.js";
import { greedyRule } from "../../src/methods/greedy.js";
import { entry, integerLineSum, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { falsify } from "../../src/search/custom/conjecture.js";
import { searchRule } from "../../src/search/custom/own-heuristic.js";
import { lemma1 } from "../known-answers.js";

test("a false conjecture gets its smallest counterexample, proved so", async () => {
  const found = await falsify((matrix) => new Set(matrix.multiples).size < 2);
  expect(matrixToJson(found.matrix).flat().sort()).toEqual(["1", "1", "2", "2"]);
  expect(found.smallest.status).toBe("proved");
});

test("a conjecture may be async, and may depend on the order of the lines", async () => {
  const holds = async (matrix) => !entry(matrix, 2, 0).equals(3);
  const { matrix, smallest } = await falsify(holds, { order: 3, attempts: 1 });
  expect([entry(matrix, 2, 0).n, integerLineSum(matrix)]).toEqual([3n, 3n]);
  expect(smallest).toMatchObject({ status: "proved", order: 3 });
});

test("nothing is called proved where a lower order could not be exhausted", async () => {
  const { matrix, smallest } = await falsify((m) => m.order < 3, { from: lemma1 });
  expect([matrix.order, integerLineSum(matrix)]).toEqual([3, 1n]);
  expect(smallest).toEqual({ status: "found", reason: expect.stringContaining("at order 2") });
});

test("a true conjecture gives nothing", async () => {
  expect(await falsify((m) => m.multiples.length >= m.order, { attempts: 1 })).toBeUndefined();
});

test("an aborted search returns the best that it has", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onShrink: () => controller.abort(), from: lemma1 };
  const found = await falsify((matrix) => matrix.order < 2, options);
  expect([found.matrix.order, found.smallest.status]).toEqual([5, "found"]);
});

test("a conjecture that forgets to return is refused", async () => {
  await expect(falsify(() => undefined)).rejects.toThrow("must return true or false");
  await expect(falsify("x > 1")).rejects.toThrow("must be a function");
});

test.each([
  [birkhoffRule(), 4, 7],
  [greedyRule({ tieBreak: "most-zeros" }), 6, 7],
])("a selection rule gets a checkable miss (%#)", async (rule, least, most) => {
  const found = await searchRule(rule, { attempts: 1 });
  const lineSum = found.matrix[0].reduce((sum, value) => sum + Number(value), 0);
  expect([found.matrix.length, lineSum >= least && lineSum <= most]).toEqual([3, true]);
  expect(found.smallest.status).toBe("proved");
  expect(checkCounterexample(found).passed).toBe(true);
});
