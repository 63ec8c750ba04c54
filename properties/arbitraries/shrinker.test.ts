import fc from "fast-check";
import { expect, test } from "vitest";
import { Shrinker, smallerMatrices } from "../../src/arbitraries/shrink/shrinker.js";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { greedy } from "../../src/index.js";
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

function shrunk(start, fails, options) {
  const shrinker = new Shrinker(start, options);
  let tries = 0;
  for (const { matrix } of shrinker.steps()) {
    tries++;
    if (fails(matrix)) shrinker.best = matrix;
  }
  return { ...shrinker.best, tries, gap: shrinker.gap };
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

test("each pass is offered, the fresh matrices first and the census last", () => {
  const names = new Set([...new Shrinker(lemma1).steps()].map(({ move }) => move));
  expect([...names]).toEqual([
    "draw a smaller matrix",
    "scale down and round",
    "draw more smaller matrices",
    "merge lines",
    "remove terms",
    "lower coefficients",
    "exchange two columns of a term",
    "enumerate all that is smaller",
  ]);
});

test("no matrix outside the domain is offered, and none twice", () => {
  const domain = { minOrder: 4, maxLineSum: 1023n };
  const offered = [...new Shrinker(lemma1, { ...domain, censusSize: 50 }).steps()];
  expect(offered.every(({ matrix }) => matrix.order >= 4)).toBe(true);
  expect(offered.every(({ matrix }) => integerLineSum(matrix) <= 1023n)).toBe(true);
  const keys = offered.map(({ matrix }) => `${matrix.columns};${matrix.multiples}`);
  expect(new Set(keys).size).toBe(keys.length);
});

test("a fault that allows only tiny steps costs tries in proportion to the digits", () => {
  for (const digits of [10, 40]) {
    let last = 10n ** BigInt(digits);
    const barelySmaller = (matrix) => {
      const lineSum = integerLineSum(matrix);
      return matrix.order === 2 && last - lineSum <= 2n && Boolean((last = lineSum));
    };
    const start = balancedMatrix([
      [last - 1n, 1n],
      [1n, last - 1n],
    ]);
    const { tries } = shrunk(start, barelySmaller, { movesOnly: true });
    expect(last).toBeLessThan(10n ** BigInt(digits));
    expect(tries).toBeLessThan(1000 * digits);
  }
});

test("fast-check ends at the smallest matrix on which Greedy is long", () => {
  const property = fc.property(balancedMatrices(), (m) => greedy(m).length <= m.order + 1);
  for (const seed of [1, 2, 3, 9001]) {
    const [smallest] = fc.check(property, { seed }).counterexample;
    expect([smallest.order, integerLineSum(smallest) <= 7n]).toEqual([3, true]);
  }
});

test("a fault above order 20 shrinks from order 64 to a permutation of order 21", () => {
  const result = shrunk(randomSum(1, 64, 200, 2n ** 60n), (matrix) => matrix.order > 20, {
    movesOnly: true,
  });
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
  const result = shrunk(start, hasTinyEntry, { movesOnly: true });
  expect([result.order, integerLineSum(result)]).toEqual([2, 10n ** 9n]);
});
