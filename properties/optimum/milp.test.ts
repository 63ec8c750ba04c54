import { expect, test } from "vitest";
import { verify } from "../../src/laws/verify.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { seededRandom } from "../../src/core/random.js";
import { lpFile, optimum } from "../../src/optimum/index.js";
import { loadHighs, milpOptimum } from "../../src/optimum/node/milp-optimum.js";
import { lemma1, needsFractions } from "../known-answers.js";
import { randomPermutations, sampleMatrix, weighted, wideMatrix } from "./sample-matrices.js";

test("HiGHS and the exact solver agree, and its coefficients are exact", async () => {
  const samples = Array.from({ length: 5 }, (_, index) => sampleMatrix(index).matrix);
  for (const matrix of [needsFractions, ...samples]) {
    const { terms, lowerBound, status } = await milpOptimum(matrix);
    const expected = optimum(matrix).lowerBound;
    expect([terms.length, lowerBound, status]).toEqual([expected, expected, "solver-reported"]);
    expect(verify(matrix, terms).passed).toBe(true);
  }
});

test("an excluded permutation is switched off", async () => {
  const matrix = balancedMatrix([[1, 1, 2], [1, 2, 1], [2, 1, 1]]); // prettier-ignore
  const exclude = [[2, 1, 0]];
  expect((await milpOptimum(matrix)).terms).toHaveLength(3);
  expect((await milpOptimum(matrix, { exclude })).status).toBe("infeasible");
  const other = [[0, 2, 1]];
  const found = await milpOptimum(matrix, { exclude: other });
  expect([found.lowerBound, optimum(matrix, { exclude: other }).lowerBound]).toEqual([4, 4]);
});

test("HiGHS too finds no decomposition of Lemma 1 without its heaviest permutation", async () => {
  const highs = await loadHighs();
  const { Status } = highs.solve(lpFile(lemma1, [[3, 4, 0, 2, 1]]), { output_flag: false });
  expect(Status).toBe("Infeasible");
});

test("terms are exact even where entries are below HiGHS's tolerance", async () => {
  const heavy = 10n ** 30n;
  const matrix = balancedMatrix([[heavy, 1, 2], [2, heavy, 1], [1, 2, heavy]]); // prettier-ignore
  expect(verify(matrix, (await milpOptimum(matrix)).terms).passed).toBe(true);
});

test("with no time it still gives a decomposition and a true bound", async () => {
  const { terms, lowerBound, status } = await milpOptimum(lemma1, { timeLimit: 0 });
  expect(verify(lemma1, terms).passed).toBe(true);
  expect([lowerBound, status]).toEqual([9, "bounded"]);
});

// prettier-ignore
test.for([
  [balancedMatrix([[19412054, 25222, 4], [23, 0, 19437257], [25203, 19412058, 19]]), 4],
  [balancedMatrix([[4483, 3595, 1711773, 299], [1712071, 1, 8078, 0], [3596, 299, 0, 1716255], [0, 1716255, 299, 3596]]), 5],
  // HiGHS gives the bound 7 for this one, even at its tightest tolerance.
  [wideMatrix(903, 2), 6],
])("where HiGHS cannot tell the entries apart, the bound is ours and true: %#", async ([matrix, fewest]) => {
  const { terms, lowerBound, status } = await milpOptimum(matrix);
  expect(verify(matrix, terms).passed).toBe(true);
  expect(lowerBound).toBeLessThanOrEqual(fewest);
  expect(status).toBe(terms.length === lowerBound ? "optimal" : "bounded");
});

test("the permutations of a large order are never listed", () => {
  const random = seededRandom(1);
  const matrix = weighted(randomPermutations(12, 100, random), 10, random);
  expect(() => lpFile(matrix)).toThrow(/too many/);
});
