import fc from "fast-check";
import { expect, test } from "vitest";
import { permutations } from "../../src/arbitraries/index.js";
import * as bc from "../../src/index.js";
import { TIE_BREAKS } from "../../src/methods/reference/tie-breaks.js";

const heights = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

test("the tree matrix of height 1 is the one that its definition gives", () => {
  expect(bc.toRows(bc.treeMatrix(1)).map((row) => row.map(Number))).toEqual([
    [2, 0, 0, 1, 1],
    [0, 3, 0, 1, 0],
    [0, 0, 3, 0, 1],
    [1, 1, 0, 2, 0],
    [1, 0, 1, 0, 2],
  ]);
});

test.each(heights)("at height %i Greedy takes 2^h + 1 terms, and 2h + 1 are enough", (height) => {
  const [matrix, terms] = [bc.treeMatrix(height), bc.treeTerms(height)];
  expect(matrix.order).toBe(4 * 2 ** height - 3);
  expect(Number(matrix.lineSum)).toBe(2 ** (height + 1));
  expect(terms).toHaveLength(2 * height + 1);
  expect(bc.verify(matrix, terms).failures).toEqual([]);
  expect(bc.greedy(matrix)).toHaveLength(2 ** height + 1);
});

test("no tie-break and no order of the rows and columns changes Greedy's coefficients", () => {
  const shuffled = fc.integer({ min: 1, max: 4 }).chain((height) => {
    const matrix = bc.treeMatrix(height);
    const order = permutations(matrix.order);
    return fc.tuple(order, order).map((both) => ({ height, matrix: bc.reorder(matrix, ...both) }));
  });
  const ties = fc.record({ tieBreak: fc.constantFrom(...TIE_BREAKS), seed: fc.nat() });
  fc.assert(
    fc.property(shuffled, ties, ({ height, matrix }, options) => {
      const coefficients = bc.decompose(matrix, options).map((term) => Number(term.coefficient));
      expect(coefficients).toEqual([2 ** height, ...Array(2 ** height).fill(1)]);
    }),
    { numRuns: 30 },
  );
});

test.each([0, 1.5, 18, "3"])("the height %j is refused", (height) => {
  expect(() => bc.treeMatrix(height)).toThrow(/^height must be/);
  expect(() => bc.treeTerms(height)).toThrow(bc.InputError);
});
