import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { integerRows } from "../../src/matrix/balanced-matrix.js";
import * as m from "../../src/matrix/index.js";
import { seededRandom } from "../../src/core/random.js";
import { blockCount, dimension, fullestLine } from "../../src/matrix/support.js";

// prettier-ignore
test.each([
  [[], "the matrix is empty"],
  [[[1, 2], [3]], "it has 2 rows, but row 2 has 1 entries"],
  [[[2, -1], [-1, 2]], "row 1, column 2 is negative: -1"],
  [[[1, 1, 1], [1, 1, 1], [1, 1, 5]], "row 3 sums to 7, but row 1 sums to 3"],
  [[[1, 2], [1, 2]], "column 1 sums to 2, but row 1 sums to 3"],
  [[[0, 0], [0, 0]], "every entry is zero"],
  [[[1, 0], [0, "one"]], 'row 2, column 2: "one" is not a number'],
  [[1], "row 1 is not an array"],
])("%j is refused, naming the place", (rows, message) => {
  expect(() => m.balancedMatrix(rows)).toThrow(message);
});

test("a matrix keeps its units, and knows its lowest terms", () => {
  // prettier-ignore
  const matrix = m.balancedMatrix([[0.2, "2/5"], ["4e-1", "0.2"]]);
  expect(m.matrixToJson(matrix).flat()).toEqual(["1/5", "2/5", "2/5", "1/5"]);
  expect(integerRows(matrix).flat()).toEqual([1n, 2n, 2n, 1n]);
  expect(m.matrixToJson(m.doublyStochastic(matrix))[0]).toEqual(["1/3", "2/3"]);
});

test("JSON gives back the same matrix", () => {
  fc.assert(
    fc.property(balancedMatrices(), (matrix) => {
      expect(m.balancedMatrix(m.matrixToJson(matrix))).toEqual({ ...matrix });
    }),
  );
});

test("subtract takes a finer coefficient exactly, and refuses to go below zero", () => {
  // prettier-ignore
  const matrix = m.balancedMatrix([[2, 4], [4, 2]]);
  const less = (coefficient) =>
    m.subtract(matrix, { coefficient: m.toExact(coefficient), permutation: [0, 1] });
  expect(m.matrixToJson(less("1/3")).flat()).toEqual(["5/3", "4", "4", "5/3"]);
  expect(less(2).columns).toEqual(Int32Array.of(1, 0));
  expect(() => less(3)).toThrow("row 1, column 1 is less than 3");
});

test("blocks are found wherever their rows and columns stand", () => {
  // prettier-ignore
  const matrix = m.balancedMatrix([[0, 1, 1], [2, 0, 0], [0, 1, 1]]);
  expect(blockCount(matrix)).toBe(2);
  expect(dimension(matrix)).toBe(2);
  expect(fullestLine(matrix)).toEqual({ line: "row", index: 0, nonzeros: 2 });
});

test("a seed fixes the draws, and seeds and streams differ", () => {
  const draw = (...source) =>
    seededRandom(...source)
      .permutation(12)
      .join();
  expect(draw(5)).toBe(draw(5));
  expect(new Set([draw(5), draw(6), draw(5, 1), draw(6, 1)]).size).toBe(4);
});
