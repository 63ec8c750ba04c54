import fc from "fast-check";
import { expect, test } from "vitest";
import { shrinkMoves, smallerMatrices } from "../../src/arbitraries/shrink/smaller-matrices.js";
import { balancedMatrix, integerLineSum } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { seededRandom } from "../../src/core/random.js";
import { compareSize } from "../../src/matrix/transforms.js";
import { lemma1 } from "../known-answers.js";

function randomSum(seed, order, count, heaviest) {
  const random = seededRandom(seed);
  const term = () => ({
    coefficient: random.bigint(1n, heaviest),
    permutation: random.permutation(order),
  });
  return sumOfTerms(Array.from({ length: count }, term));
}

function shrunk(matrix, fails) {
  for (const smaller of smallerMatrices(matrix)) if (fails(smaller)) return shrunk(smaller, fails);
  return matrix;
}

test("every candidate is strictly smaller and in lowest integer terms", () => {
  const size = fc.integer({ min: 1, max: 8 });
  fc.assert(
    fc.property(fc.nat(), size, size, fc.constantFrom(2n, 50n, 2n ** 70n), (...drawn) => {
      const matrix = randomSum(...drawn);
      return [...smallerMatrices(matrix)].every(
        (smaller) => compareSize(smaller, matrix) < 0 && smaller.unit.equals(1),
      );
    }),
    { numRuns: 30 },
  );
});

test("the matrix of order 1 has nothing below it", () => {
  expect([...smallerMatrices(balancedMatrix([[7]]))]).toEqual([]);
});

test("each kind of move is offered, lower orders first", () => {
  const moves = [...shrinkMoves(lemma1)];
  expect(moves[0].matrix.order).toBe(1);
  expect(moves.map(({ move }) => move)).toEqual(
    expect.arrayContaining([
      "drop lines",
      "merge lines",
      "scale down and round",
      "remove terms",
      "lower coefficients together",
      "shift along a cycle",
    ]),
  );
});

test("a fault above order 20 shrinks from order 64 to a permutation of order 21", () => {
  const result = shrunk(randomSum(1, 64, 200, 2n ** 60n), (matrix) => matrix.order > 20);
  expect([result.order, integerLineSum(result)]).toEqual([21, 1n]);
});

test("a fault that needs a tiny entry shrinks to order 2 and the exact threshold", () => {
  const hasTinyEntry = (matrix) =>
    matrix.multiples.some((multiple) => multiple * 10n ** 9n <= integerLineSum(matrix));
  const start = sumOfTerms(
    [1n, 10n ** 12n, 3n ** 25n, 7n ** 14n].map((coefficient, stream) => ({
      coefficient,
      permutation: seededRandom(1, stream).permutation(30),
    })),
  );
  const result = shrunk(start, hasTinyEntry);
  expect([result.order, integerLineSum(result)]).toEqual([2, 10n ** 9n]);
});
