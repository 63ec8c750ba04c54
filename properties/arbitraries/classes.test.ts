import fc from "fast-check";
import { expect, test } from "vitest";
import * as arbitraries from "../../src/arbitraries/index.js";
import { balancedMatrix, matrixToJson, toRows } from "../../src/index.js";
import { maximum, minimum } from "../../src/core/exact.js";
import { blockCount, fullestLine } from "../../src/matrix/support.js";

const nonzeros = (matrix) =>
  toRows(matrix)
    .flat()
    .filter((entry) => entry.gt(0));

/** Each class, a test for belonging to it, and the least share of draws that must. */
const classes = [
  ["permutationSums", (m) => fullestLine(m).nonzeros >= 3, 0.3],
  ["denseMatrices", (m) => nonzeros(m).length === m.order ** 2, 1],
  ["sparseMatrices", (m) => m.order > 3 && nonzeros(m).length <= m.order ** 2 / 2, 0.25],
  ["blockDiagonalMatrices", (m) => blockCount(m) > 1, 1],
  ["tiedMatrices", (m) => m.order > 2 && 3 * new Set(m.multiples).size <= m.multiples.length, 0.3],
  [
    "wideRangeMatrices",
    (m) =>
      maximum(nonzeros(m))
        .div(minimum(nonzeros(m)))
        .gt(1e12),
    0.3,
  ],
  ["fractionMatrices", (m) => nonzeros(m).some((entry) => entry.d % 3n === 0n), 0.3],
  ["hugeMatrices", (m) => nonzeros(m).every((entry) => entry.gt(2n ** 53n)), 1],
  ["tinyMatrices", (m) => m.order <= 2, 1],
];

test.each(classes)("%s reaches its class, and so does the mixture", (name, belongs, share) => {
  const drawn = fc.sample(arbitraries[name](), 200);
  expect(drawn.filter(belongs).length).toBeGreaterThanOrEqual(200 * share);
  expect(fc.sample(arbitraries.balancedMatrices(), 200).some(belongs)).toBe(true);
});

test("every order in the range comes up, and no other", () => {
  const orders = (source) => [...new Set(fc.sample(source, 100).map((m) => m.order))].sort();
  expect(orders(arbitraries.tinyMatrices())).toEqual([1, 2]);
  expect(orders(arbitraries.balancedMatrices({ minOrder: 3, maxOrder: 5 }))).toEqual([3, 4, 5]);
  expect(orders(arbitraries.balancedMatrices({ maxOrder: 1 }))).toEqual([1]);
  expect(() => arbitraries.denseMatrices({ minOrder: 4, maxOrder: 3 })).toThrow("maxOrder must be");
});

test("a failure shrinks through balanced matrices, and prints as the call that makes it", () => {
  const tried = [];
  const { counterexample } = fc.check(
    fc.property(arbitraries.balancedMatrices({ minOrder: 2 }), (matrix) => {
      tried.push(matrix);
      return fullestLine(matrix).nonzeros < 3;
    }),
  );
  const [smallest] = counterexample;
  // One full row of three puts a second nonzero in each column, and so two in each other row.
  expect([smallest.order, Number(smallest.lineSum), smallest.multiples.length]).toEqual([3, 3, 7]);
  const rows = toRows(smallest).map((row) => row.map(Number));
  expect(fc.stringify(smallest)).toBe(`balancedMatrix(${JSON.stringify(rows)})`);
  for (const matrix of tried) {
    expect(balancedMatrix(matrixToJson(matrix)).order).toBeGreaterThanOrEqual(2);
  }
});
