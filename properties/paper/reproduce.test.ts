import { expect, test } from "vitest";
import {
  lemma1Embedding,
  lemma1Matrix,
  lemma2Matrix,
  matrixToJson,
  table1,
  table1Matrix,
  toRows,
} from "../../src/index.js";
import { lemma2Claims } from "../../src/paper/lemma-2.js";
import { claimsOf } from "../../src/paper/paper-claim.js";
import { reproductionText } from "../../src/report/text/reproduce.js";
import { lemma1 } from "../known-answers.js";

test("equation (8) gives the matrix of Fig. 1a, and the embedding holds it", () => {
  expect(lemma1Matrix()).toEqual(lemma1);
  const rows = matrixToJson(lemma1Embedding(7));
  expect(rows[1]).toEqual(["0", "1023", "0", "0", "0", "0", "0"]);
  expect(rows.slice(2).map((row) => row.slice(2))).toEqual(matrixToJson(lemma1));
  expect(() => lemma1Embedding(4)).toThrow("order must be a whole number of at least 5");
  expect(() => lemma2Matrix(2)).toThrow("order must be a whole number of at least 3");
});

test("a seed's Table 1 matrices share their support, and have a weight of 2^i", () => {
  const [low, high] = [10, 60].map((bits) => table1Matrix({ order: 30, terms: 20, bits, seed: 4 }));
  expect(high.columns).toEqual(low.columns);
  expect(
    toRows(high)
      .flat()
      .some((entry) => entry.equals(2n ** 60n)),
  ).toBe(true);
});

test.each([3, 4, 5, 17, 40])("Lemma 2 holds at order %i", (order) => {
  expect(lemma2Claims(order).map((claim) => claim.computed)).toEqual(["3", `${order}`, "3", "6"]);
});

test("a value other than the paper's is shown as such", () => {
  const claims = [claimsOf("Lemma 1")("optimum", "the optimum", 10, 9)];
  const text = reproductionText({ passed: false, seed: 1, claims, table1: [] });
  expect(text).toMatch(/10 +9 +DIFFERS\n\n0 of 1 exact claims confirmed/);
});

test("at order 30 random ties come within 15% of Table 1, and most-zeros does better", () => {
  const rows = table1({ maxOrder: 30, tieBreaks: ["random", "most-zeros"] });
  expect(rows).toHaveLength(5);
  for (const { paper, computed } of rows) {
    expect(Math.abs(computed.random.average / paper.average - 1)).toBeLessThan(0.15);
    expect(computed["most-zeros"].average).toBeLessThan(computed.random.average);
  }
});

test("counting alone shows that every decomposition of Lemma 1 uses the permutation of 512", () => {
  const rows = toRows(lemma1).map((row) => row.map(Number));
  const top = [3, 4, 0, 2, 1];
  const offTop = 5 * 1023 - top.reduce((total, column, row) => total + rows[row][column], 0);
  // Any other permutation has three entries off it, or two if it is one exchange away.
  const needed = 3 * 1023 - offTop;
  const exchanges = top.flatMap((_, a) =>
    top.slice(0, a).map((_, b) => Math.min(rows[a][top[b]], rows[b][top[a]])),
  );
  expect([needed, exchanges.reduce((a, b) => a + b)]).toEqual([755, 659]);
});
