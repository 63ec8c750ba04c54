import fc from "fast-check";
import { expect, test } from "vitest";
import { demandMatrices } from "../../src/arbitraries/index.js";
import { seededRandom } from "../../src/core/random.js";
import { balanceMatrix, decompose, verify } from "../../src/index.js";

const problem = "demand";

test("the terms serve the demand in the least time, and list only pairs that have some", () => {
  fc.assert(
    fc.property(demandMatrices({ maxSide: 7 }), (matrix) => {
      const terms = decompose(matrix, { problem });
      expect(verify(matrix, terms, { problem, as: "tight" }).failures).toEqual([]);
      const rows = matrix.toRows();
      for (const { coefficient, pairs } of terms) {
        expect(coefficient.gt(0) && pairs.every(([i, j]) => rows[i][j].gt(0))).toBe(true);
      }
      expect(new Set(terms.map(({ pairs }) => String(pairs))).size).toBe(terms.length);
    }),
    { numRuns: 150 },
  );
});

test("a pair is served for longer than it needs where that saves a term", () => {
  // prettier-ignore
  const terms = decompose([[5, 0], [0, 3]], { problem });
  expect(terms.map(({ coefficient, pairs }) => `${coefficient}: ${pairs.join(" ")}`)).toEqual([
    "5: 0,0 1,1",
  ]);
});

test("it takes far fewer terms than padding does", () => {
  const random = seededRandom(1);
  const rows = Array.from({ length: 12 }, () =>
    Array.from({ length: 12 }, () => random.integer(1, 1000)),
  );
  const padded = decompose(balanceMatrix(rows, { pad: true }).matrix);
  expect(decompose(rows, { problem }).length).toBeLessThan(0.75 * padded.length);
});

test("no demand needs no terms, and a negative one is refused by its place", () => {
  expect(decompose([[0, 0]], { problem })).toEqual([]);
  expect(() => decompose([[1, -2]], { problem })).toThrow("row 1, column 2 is negative: -2");
});
