import fc from "fast-check";
import { expect, test } from "vitest";
import { hasStructure, structures } from "../../src/arbitraries/structures.js";
import {
  balancedMatrix,
  falsify,
  matrixToJson,
  table1Matrix,
  testConjecture,
} from "../../src/index.js";
import { triedText } from "../../src/report/text/search.js";
import { factsOf } from "../../src/search/custom/facts.js";
import { misses } from "../known-answers.js";

const greedyIsOptimal = ({ worstRun, optimum }) => worstRun("greedy") === optimum;
const quickly = { attempts: 1, order: 3 };

test("the facts are plain numbers", () => {
  const facts = factsOf(misses.find(({ target }) => target === "greedy-some").matrix);
  const { rows, order, lineSum, nonzeros, zeros, fullestLine, dimension, optimum } = facts;
  expect([rows[0], order, lineSum, nonzeros, zeros]).toEqual([[1, 2, 3], 3, 6, 9, 0]);
  expect([fullestLine, dimension, optimum]).toEqual([3, 5, 4]);
  expect([facts.bestRun("greedy"), facts.worstRun("greedy")]).toEqual([4, 5]);
  expect(facts.terms("refit")).toBeGreaterThanOrEqual(facts.lowerBound);
});

test("a matrix that fails the precondition refutes nothing, and the search says what it tried", async () => {
  const conjecture = { given: ({ zeros }) => zeros > 0, holds: greedyIsOptimal };
  const { counterexample, tried } = await testConjecture(conjecture, quickly);
  expect(counterexample).toBeUndefined();
  expect(tried.exhausted).toEqual([{ order: 3, lineSum: 8 }]);
  expect(Math.min(tried.held, tried.outside, tried.sampled.count)).toBeGreaterThan(0);
  expect(triedText(tried)).toContain("3×3, with rows that sum to at most 8");
});

test("a counterexample is in the class, and the smallest there", async () => {
  const holds = ({ rows }) => rows[0][1] === 0 || rows[1][2] === 0;
  const { matrix, smallest } = await falsify({ among: "symmetric", holds }, quickly);
  expect(["1,1,0;1,0,1;0,1,1", "0,1,1;1,0,1;1,1,0"]).toContain(matrixToJson(matrix).join(";"));
  expect(smallest.status).toBe("proved");
});

test("a fixed optimum narrows the matrices", async () => {
  const holds = ({ optimum, order }) => (expect(optimum).toBe(4), order < 3);
  const { matrix } = await falsify({ optimum: 4, holds }, quickly);
  expect(factsOf(matrix).optimum).toBe(4);
});

test("a case whose optimum is out of reach is undecided", async () => {
  const from = table1Matrix({ order: 8, terms: 64, bits: 10 });
  const result = await testConjecture({ holds: ({ optimum }) => optimum < 0 }, { from });
  expect(result).toEqual({ tried: expect.objectContaining({ undecided: 1, held: 0 }) });
});

test.each(Object.keys(structures))("%s draws are in their class, and others are not", (name) => {
  const structure = structures[name];
  const isInClass = (order, index) =>
    hasStructure(structure.draw(1, order, index, { maxLineSum: 800n }), structure);
  fc.assert(fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(2 ** 20), isInClass), {
    numRuns: 30,
  });
  const other = balancedMatrix([
    [1, 2, 1, 1],
    [1, 1, 3, 0],
    [1, 1, 1, 2],
    [2, 1, 0, 2],
  ]);
  expect(hasStructure(other, structure)).toBe(false);
});

test.each([
  [{ holds: ({ nonZeros }) => nonZeros > 0 }, 'no fact "nonZeros". Did you mean "nonzeros"?'],
  [{ holds: ({ bestRun }) => bestRun("gredy") > 0 }, "the rule must be one of"],
  [{ holds: ({ terms }) => terms("shortest") > 0 }, "use optimum"],
  [{ holds: () => true, among: "magic" }, "among must be one of symmetric"],
  [{ holds: () => true, givn: () => true }, 'Did you mean "given"?'],
  [{ holds: () => true, given: () => 1 }, "must return true or false"],
])("a conjecture with a mistake is refused (%#)", async (conjecture, message) => {
  await expect(falsify(conjecture, quickly)).rejects.toThrow(message);
});
