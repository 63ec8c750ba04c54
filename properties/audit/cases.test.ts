import { expect, test } from "vitest";
import { randomCase, rounds } from "../../src/audit/cases/all-cases.js";
import { corpus } from "../../src/audit/cases/corpus.js";
import { invalidCases } from "../../src/audit/cases/invalid-cases.js";
import { matrixClasses } from "../../src/arbitraries/matrix-classes.js";
import { balancedMatrix, integerLineSum, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { isInside } from "../../src/arbitraries/domain.js";
import { settingsOf } from "../../src/audit/options.js";
import { allPermutations } from "../../src/matching/all-permutations.js";
import { sum } from "../../src/core/exact.js";
import { blockCount } from "../../src/matrix/support.js";

const validCases = (seed, cases, maxOrder, more = {}) =>
  rounds(settingsOf({ seed, cases, maxOrder, ...more })).next().value;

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

test.for([
  { minOrder: 5 },
  { maxLineSum: 255 },
  { maxLineSum: 2 },
  { minEntry: "1e-3" },
  { minEntry: "0.3" },
  { minOrder: 3, maxLineSum: 1e6, minEntry: "1e-4" },
])("under %j every class is drawn inside the domain, and up to its border", (options) => {
  const domain = settingsOf(options);
  const cases = validCases(3, 56, 9, options);
  expect(cases.filter(({ matrix }) => !isInside(matrix, domain))).toEqual([]);
  expect(cases.filter((each) => each.matrixClass)).toHaveLength(56);
  const entries = cases.flatMap(({ rows }) => rows.flat());
  if (domain.minEntry) expect(entries.some((entry) => entry.equals(domain.minEntry))).toBe(true);
  const sums = cases.map(({ matrix }) => integerLineSum(matrix));
  if (domain.maxLineSum) expect(sums).toContain(domain.maxLineSum);
});

test("a matching that leaves a row out ties at order 4, and is the heaviest above it", () => {
  const weights = ({ rows }, support) =>
    [...allPermutations(support)].map((list) => sum(list.map((column, row) => rows[row][column])));
  const index = matrixClasses.findIndex(({ name }) => name === "heaviest-matching-not-perfect");
  const fixed = validCases(1, 0, 5).filter(({ name }) => name.startsWith("heaviest"));
  expect(fixed.length).toBeGreaterThan(16);
  for (const sample of [...fixed, ...[4, 5, 6].map((order) => randomCase(1, order, index))]) {
    const perfect = weights(sample, sample.matrix);
    const all = weights(sample, balancedMatrix(sample.rows.map((row) => row.map(() => 1))));
    const best = perfect.reduce((a, b) => (a.gt(b) ? a : b));
    const rivals = all.filter((weight) => weight.gte(best)).length;
    expect(rivals).toBeGreaterThan(perfect.filter((weight) => weight.equals(best)).length);
    expect(all.some((weight) => weight.gt(best))).toBe(sample.matrix.order > 4);
  }
});
