import fc from "fast-check";
import { expect, test } from "vitest";
import { forEachLatticePoint } from "../../../src/checkers/certificates/lattice-points.js";
import { isLargeEnough } from "../../../src/checkers/certificates/short-relations.js";
import { leverage, triangularForm } from "../../../src/checkers/certificates/triangular-form.js";
import { Budget, GaveUp } from "../../../src/core/budget.js";
import { rejection } from "./claims.js";

const big = (rows) => rows.map((row) => row.map(BigInt));
const formOf = (values, weights) => triangularForm(big(values), weights.map(BigInt), new Budget());
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

function pointsOf(form, size, radius, maxWork = 10_000) {
  const found = [];
  forEachLatticePoint(form, size, BigInt(radius), new Budget({ maxWork }), (x) =>
    found.push([...x]),
  );
  return found;
}

/** Three functionals on five permutations. They start as the identity, so no norm is below |x|². */
const norms = fc
  .tuple(list(list(fc.integer({ min: -3, max: 3 }), 2), 3), list(fc.integer({ min: 3, max: 9 }), 5))
  .map(([tails, weights]) => {
    const values = tails.map((tail, i) => [...[0, 1, 2].map((j) => Number(i === j)), ...tail]);
    const valueOf = (x, j) => x.reduce((sum, times, i) => sum + times * values[i][j], 0);
    const norm = (x) => weights.reduce((sum, weight, j) => sum + weight * valueOf(x, j) ** 2, 0);
    return { values, weights, norm, form: formOf(values, weights) };
  });

test("each vector within the radius is visited once, up to sign, and no longer one", () => {
  const range = [-4, -3, -2, -1, 0, 1, 2, 3, 4];
  const box = range.flatMap((a) => range.flatMap((b) => range.map((c) => [a, b, c])));
  const half = box.filter((x) => x.findLast((value) => value !== 0) > 0);
  const property = fc.property(norms, fc.nat(74), ({ form, norm }, radius) => {
    const visited = pointsOf(form, 3, radius);
    const expected = half.filter((x) => norm(x) <= radius);
    const within = visited.filter((x) => norm(x) <= radius);
    expect(within.map(String).sort()).toEqual(expected.map(String).sort());
    return visited.every((x) => norm(x) <= 1.4 * radius);
  });
  fc.assert(property, { numRuns: 60 });
});

test("a vector on the very radius is visited, however its slope is rounded", () => {
  // The norm is 2^20 (3a + b)² + b², and a third is no multiple of a power of two.
  for (const sign of [1, -1]) {
    // prettier-ignore
    const form = formOf([[3, 0], [sign, 1]], [2 ** 20, 1]);
    expect(pointsOf(form, 2, 900 ** 2).map(String)).toContain(`${-sign * 300},900`);
  }
});

test("only the first coordinates are used, and one may be too long for a machine integer", () => {
  // prettier-ignore
  expect(pointsOf(formOf([[1, 0], [99, 1]], [4, 1]), 1, 16)).toEqual([[1], [2]]);
  expect(pointsOf(formOf([[2n ** 600n]], [1]), 1, 16)).toEqual([]);
});

test("the search gives up where machine integers might be inexact, and at its budget", () => {
  const line = formOf([[1]], [2 ** 24]);
  expect(pointsOf(line, 1, 2 ** 25 - 1)).toEqual([[1]]);
  expect(() => pointsOf(line, 1, 2 ** 25)).toThrow(GaveUp);
  // prettier-ignore
  const skewed = (slope) => formOf([[1, 0], [slope, 1]], [4, 1]);
  expect(pointsOf(skewed(63), 2, 1)).toEqual([[-63, 1]]);
  for (const slope of [64, -64]) expect(() => pointsOf(skewed(slope), 2, 1)).toThrow(GaveUp);
  expect(() => pointsOf(skewed(0), 2, 10_000, 1)).toThrow(GaveUp);
  // The second Gram–Schmidt norm is 1/2, which rounds down to nothing.
  // prettier-ignore
  expect(() => pointsOf(formOf([[1, 1], [1, 0]], [1, 1]), 2, 0, Infinity)).toThrow(GaveUp);
  // Each coordinate of a short vector is 60 times the next, so the second reaches 60^4.
  const chain = (size) => {
    const row = (_, i) =>
      Array.from({ length: size }, (_, j) => (j === i ? 1 : j === i - 1 ? 60 : 0));
    return formOf(Array.from({ length: size }, row), Array(size).fill(1));
  };
  expect(pointsOf(chain(3), 3, 1)).toContainEqual([3600, -60, 1]);
  expect(() => pointsOf(chain(6), 6, 1, Infinity)).toThrow(GaveUp);
});

test("the weighted leverages add up to the number of functionals", () => {
  const property = fc.property(norms, ({ form, values, weights }) => {
    const ofEach = weights.map((weight, j) => {
      const own = values.map((row) => BigInt(row[j]));
      return BigInt(weight) * leverage(form, own);
    });
    return ofEach.reduce((a, b) => a + b) === 3n * form.minors[3];
  });
  fc.assert(property, { numRuns: 30 });
});

test("dependent functionals have no triangular form", () => {
  // prettier-ignore
  expect(rejection(() => formOf([[1, 2], [2, 4]], [1, 1]))).toMatch(/not independent/);
});

// The root lattices A1, A2, A3, D4, D5, E6, E7 and E8 are the densest in their dimensions. They have
// the least norm 2, and these determinants.
test.each([2, 3, 4, 4, 4, 3, 2, 1].map((determinant, i) => [i + 1, determinant]))(
  "in dimension %i the radius must reach the shortest vector of the densest lattice",
  (rank, determinant) => {
    const minors = { [rank]: BigInt(determinant) * 1000n ** BigInt(rank) };
    const enough = (radius) => isLargeEnough(radius, { rows: Array(rank), minors }, [], 0);
    expect([enough(1999n), enough(2000n)]).toEqual([false, true]);
  },
);

test("past dimension 8 the radius grows as 1 + d/4", () => {
  const form = { rows: Array(12), minors: { 12: 1000n ** 12n } };
  expect([3999n, 4000n].map((radius) => isLargeEnough(radius, form, [], 0))).toEqual([false, true]);
});

test("the radius allows for the permutations with the largest leverages", () => {
  const form = { rows: Array(3), minors: { 3: 10n } };
  const enough = (radius) => isLargeEnough(radius, form, [20n, 50n, 10n, 70n, 30n], 2);
  expect([enough(349n), enough(350n)]).toEqual([false, true]);
});
