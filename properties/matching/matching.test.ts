import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { allPermutations } from "../../src/matching/all-permutations.js";
import { bottleneckValue } from "../../src/matching/bottleneck.js";
import { cheapestPermutation } from "../../src/matching/cheapest-permutation.js";
import { firstPermutation } from "../../src/matching/first-permutation.js";
import { Matching } from "../../src/matching/matching.js";
import { cellAt, restrict } from "../../src/matrix/support.js";
import { allowedSteps, everyPermutation, possibleSteps } from "../brute-force.js";

const matrices = balancedMatrices({ maxOrder: 5 });
const perCell = (values) => fc.array(values, { minLength: 25, maxLength: 25 });

test("the permutations of a support are those that brute force finds", () => {
  fc.assert(
    fc.property(matrices, (matrix) => {
      const expected = possibleSteps(matrix).map((step) => step.permutation);
      expect([...allPermutations(matrix)]).toEqual(expected);
    }),
  );
});

test("any support gives its first permutation, or else a true Hall violator", () => {
  const seen = new Set();
  fc.assert(
    fc.property(matrices, perCell(fc.nat(3)), (matrix, marks) => {
      const support = restrict(matrix, (cell) => marks[cell] > 0);
      const first = everyPermutation(matrix.order).find((permutation) =>
        permutation.every((column, row) => cellAt(support, row, column) >= 0),
      );
      const violator = new Matching(support).complete();
      seen.add(Boolean(first));
      expect(Boolean(violator)).toBe(!first);
      if (first) return void expect(firstPermutation(support)).toEqual(first);
      const { rowStart, columns } = support;
      const reached = violator.flatMap((row) => [
        ...columns.subarray(rowStart[row], rowStart[row + 1]),
      ]);
      expect(new Set(reached).size).toBeLessThan(new Set(violator).size);
    }),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(2);
});

test("the bottleneck value is the best that brute force finds", () => {
  fc.assert(
    fc.property(matrices, (matrix) => {
      const found = matrix.unit.mul(bottleneckValue(matrix, matrix.multiples));
      expect(found).toEqual(allowedSteps(matrix, "greedy")[0].least);
    }),
  );
});

test("no permutation is cheaper than the cheapest", () => {
  fc.assert(
    fc.property(matrices, perCell(fc.nat(9)), (matrix, costs) => {
      const cost = (permutation) =>
        permutation.reduce((total, column, row) => total + costs[cellAt(matrix, row, column)], 0);
      const least = Math.min(...possibleSteps(matrix).map((step) => cost(step.permutation)));
      expect(cost(cheapestPermutation(matrix, costs))).toBe(least);
    }),
    { numRuns: 300 },
  );
});
