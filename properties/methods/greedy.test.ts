import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/balanced-matrices.js";
import { permutationSums } from "../../src/arbitraries/balanced-matrices.js";
import { run } from "../../src/methods/reference/peel.js";
import { greedyRule } from "../../src/methods/greedy.js";
import { TIE_BREAKS, tieBreaker } from "../../src/methods/reference/tie-breaks.js";
import { amountsOf } from "../../src/methods/kernel/amounts.js";
import { greedy } from "../../src/methods/kernel/greedy.js";
import { greedyWithTies } from "../../src/methods/kernel/greedy-with-ties.js";
import { verify } from "../../src/laws/verify.js";
import { balancedMatrix, isZero } from "../../src/matrix/balanced-matrix.js";
import { minimumAlong, subtract, sumOfTerms, termsToJson } from "../../src/matrix/decomposition.js";
import { seededRandom } from "../../src/core/random.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { lemma1 } from "../known-answers.js";

/** Matrices in lowest terms with a given line sum, whose entries differ only in their last bits. */
const withLineSum = (lineSum) =>
  fc.tuple(fc.integer({ min: 3, max: 7 }), fc.nat()).map(([order, seed]) => {
    const random = seededRandom(seed);
    const weights = Array.from({ length: 7 }, () => lineSum / 8n + random.bigint(-3n, 3n));
    weights.push(weights.reduce((left, weight) => left - weight, lineSum));
    return sumOfTerms(
      weights.map((coefficient) => ({ coefficient, permutation: random.permutation(order) })),
    );
  });

const families = {
  "matrices of every class": balancedMatrices(),
  "larger matrices": permutationSums({ minOrder: 10, maxOrder: 16, maxTerms: 12 }),
  "line sum 2^31 − 1": withLineSum(2n ** 31n - 1n),
  "line sum 2^31": withLineSum(2n ** 31n),
  "line sum 2^53 − 1": withLineSum(2n ** 53n - 1n),
  "line sum 2^53": withLineSum(2n ** 53n),
  "line sum 2^53 + 1": withLineSum(2n ** 53n + 1n),
  "line sum 2^60 + 1": withLineSum(2n ** 60n + 1n),
};

describe.each(Object.entries(families))("on %s", (_, matrices) => {
  test("each step takes the reference's bottleneck value, and every law holds", () => {
    const property = fc.property(matrices, (matrix) => {
      const terms = greedy(matrix);
      let residual = matrix;
      for (const term of terms) {
        expect(term.coefficient).toEqual(minimumAlong(residual, greedyRule()(residual)));
        residual = subtract(residual, term);
      }
      expect(isZero(residual)).toBe(true);
      expect(verify(matrix, terms, { as: "greedy" }).failures).toEqual([]);
    });
    fc.assert(property, { numRuns: 40 });
  });

  test.each(TIE_BREAKS)("the tie-break %s gives the reference's run", (tieBreak) => {
    const property = fc.property(matrices, fc.nat(), (matrix, seed) => {
      const tuned = greedyWithTies(matrix, tieBreaker(tieBreak, seededRandom(seed)));
      expect(termsToJson(tuned)).toEqual(termsToJson(run(matrix, greedyRule({ tieBreak, seed }))));
    });
    fc.assert(property, { numRuns: 15 });
  });
});

test("machine numbers are used only while they hold the line sum", () => {
  const amounts = (lineSum) =>
    amountsOf(
      balancedMatrix([
        [1n, lineSum - 1n],
        [lineSum - 1n, 1n],
      ]),
    );
  expect(amounts(2n ** 31n - 1n)).toBeInstanceOf(Int32Array);
  expect(amounts(2n ** 31n)).toBeInstanceOf(Float64Array);
  expect(amounts(2n ** 53n - 1n)).toEqual(Float64Array.of(1, 2 ** 53 - 2, 2 ** 53 - 2, 1));
  expect(amounts(2n ** 53n)).toEqual([1n, 2n ** 53n - 1n, 2n ** 53n - 1n, 1n]);
});

test("Lemma 1 gives the paper's coefficients, and the matrix is left as it was", () => {
  const before = [lemma1.columns.slice(), [...lemma1.multiples]];
  const coefficients = greedy(lemma1).map((term) => Number(term.coefficient));
  expect(coefficients).toEqual([513, 257, 127, 63, 31, 15, 7, 3, 2, 2, 2, 1]);
  expect([lemma1.columns, lemma1.multiples]).toEqual(before);
});

test.each([
  { order: 100, terms: 60, bits: 10 },
  { order: 60, terms: 40, bits: 60 },
  { order: 3000, terms: 12, bits: 3 },
])("order $order with $terms weights of $bits bits obeys Greedy's laws", (options) => {
  const matrix = table1Matrix(options);
  expect(verify(matrix, greedy(matrix), { as: "greedy" }).failures).toEqual([]);
});

test("a matrix that only claims to be balanced is refused, not searched for ever", () => {
  const forged = { ...lemma1, multiples: lemma1.multiples.with(24, 1n) };
  expect(() => greedy(forged)).toThrow("not balanced");
});
