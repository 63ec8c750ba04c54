import { expect, test } from "vitest";
import { randomCase, validCases } from "../../src/audit/cases/all-cases.js";
import { corpus } from "../../src/audit/cases/corpus.js";
import { invalidCases } from "../../src/audit/cases/invalid-cases.js";
import { matrixClasses } from "../../src/arbitraries/matrix-classes.js";
import { balancedMatrix, integerLineSum, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { sum } from "../../src/core/exact.js";
import { blockCount } from "../../src/matrix/support.js";

const ascending = (matrix) => [...new Set(matrix.multiples)].sort((a, b) => (a < b ? -1 : 1));

const traits = {
  ties: (matrix) => ascending(matrix).length < matrix.multiples.length / 3,
  "thirds-and-tenths": (matrix) => 300n % integerLineSum(matrix) === 0n,
  "wide-range": (matrix) => matrix.unit.mul(ascending(matrix)[0]).lte(1n, 10n ** 12n),
  "tiny-entry": (matrix) => matrix.unit.mul(ascending(matrix)[0]).lt(1n, 1000n),
  "near-ties": (matrix) =>
    ascending(matrix).some(
      (value, index, all) => (all[index + 1] ?? 2n * value) * 999n < value * 1000n,
    ),
  "long-chain": (matrix) => ascending(matrix).length > 55,
  "above-2^53": (matrix) => ascending(matrix)[0] > 2n ** 53n,
  blocks: (matrix) => blockCount(matrix) > 1,
};

test.for(Object.entries(traits))("most matrices of the class %s have its trait", ([name, has]) => {
  const index = matrixClasses.findIndex((each) => each.name === name);
  const drawn = Array.from({ length: 20 }, (_, seed) => randomCase(seed, 8, index).matrix);
  expect(drawn.filter(has).length).toBeGreaterThan(10);
});

test("every class draws the order that it is asked for", () => {
  for (const index of matrixClasses.keys()) {
    for (const order of [1, 2, 3, 23, 130]) {
      expect(randomCase(1, order, index).matrix.order).toBe(order);
    }
  }
});

test("the cases have line sum 1, hold the corpus, and rise to the largest order", () => {
  const cases = validCases(1, 200, 64);
  const orders = cases.map(({ matrix }) => matrix.order);
  expect(cases.every(({ matrix }) => matrix.lineSum.equals(1))).toBe(true);
  expect(orders).toEqual(orders.toSorted((a, b) => a - b));
  expect(orders.at(-1)).toBe(64);
  expect(corpus.length).toBeGreaterThan(0);
  expect(cases.map(({ name }) => name)).toEqual(
    expect.arrayContaining(corpus.map(({ name }) => name)),
  );
  expect(validCases(1, 20, 1).every(({ matrix }) => matrix.order === 1)).toBe(true);
});

test("the seed decides the cases", () => {
  const drawn = (seed) => validCases(seed, 12, 8).map(({ matrix }) => matrixToJson(matrix));
  expect(drawn(5)).toEqual(drawn(5));
  expect(drawn(5)).not.toEqual(drawn(6));
});

test("each invalid case is invalid, and a negative one only for its signs", () => {
  for (const { name, rows } of invalidCases(64)) {
    expect(() => balancedMatrix(rows), name).toThrow();
    if (!name.includes("negative")) continue;
    const lines = [...rows, ...rows.map((_, column) => rows.map((row) => row[column]))];
    expect(lines.every((line) => sum(line).equals(1))).toBe(true);
  }
});
