import fc from "fast-check";
import { expect, test } from "vitest";
import {
  eliminate,
  equationsOf,
  heaviestFirst,
  neededBy,
} from "../../../src/checkers/certificates/equations.js";
import { Budget, GaveUp } from "../../../src/core/budget.js";

const equation = (factors, value, solvedFor = -1) => ({ factors, value: BigInt(value), solvedFor });
const solve = (equations, kept) => eliminate(equations, kept, new Budget({ maxWork: 100 }));
const leftSide = (factors, x) => factors.reduce((sum, f, j) => sum + BigInt(f) * BigInt(x[j]), 0n);
const five = (item) => fc.array(item, { minLength: 5, maxLength: 5 });

test("there is one equation for each nonzero", () => {
  // prettier-ignore
  expect(equationsOf([[2n, 0n], [1n, 3n]], [[0, 1], [1, 0]])).toEqual([
    equation([1, 0], 2), equation([0, 1], 1), equation([1, 0], 3),
  ]);
});

test.each([2, 20])("elimination keeps every solution, with factors up to %i", (size) => {
  const outcomes = new Set();
  const systems = fc.array(five(fc.integer({ min: -size, max: size })), { maxLength: 4 });
  const property = fc.property(systems, five(fc.nat(9)), five(fc.boolean()), (system, x, kept) => {
    const given = system.map((factors) => equation(factors, leftSide(factors, x)));
    const { solved, impossible } = solve(given, kept);
    outcomes.add(Boolean(solved));
    if (impossible) {
      expect(leftSide(impossible.factors, x)).toBe(impossible.value);
      expect(neededBy(impossible).some((j) => x[j] > 0)).toBe(true);
      return !neededBy(impossible).some((j) => kept[j]);
    }
    const found = kept.map(() => 0);
    for (const { factors, value, solvedFor } of solved)
      found[solvedFor] = Number(value) / factors[solvedFor];
    expect(found.every((weight, j) => weight === 0 || (weight > 0 && kept[j]))).toBe(true);
    expect(solved.every(({ factors, value }) => leftSide(factors, x) === value)).toBe(true);
    const positive = [...found.keys()].filter((j) => found[j] > 0);
    expect(heaviestFirst(solved).map((j) => found[j])).toEqual(
      positive.map((j) => found[j]).sort((a, b) => b - a),
    );
    return given.every(({ factors, value }) => {
      const sum = factors.reduce((total, factor, j) => total + factor * found[j], 0);
      return Math.abs(sum - Number(value)) < 1e-6;
    });
  });
  fc.assert(property, { numRuns: 150 });
  expect(outcomes.size).toBe(2);
});

test("an impossible equation needs the permutations that have the sign of its value", () => {
  expect(neededBy(equation([2, 0, -1, 1], 5))).toEqual([0, 3]);
  expect(neededBy(equation([2, 0, -1, 1], -5))).toEqual([2]);
});

test("large factors lose their common divisor, and ones that would be inexact end the check", () => {
  const solved = (factor, other) => solve([equation([factor, other], other)], [true, true]).solved;
  expect(solved(2 ** 9, 2)).toEqual([equation([2 ** 9, 2], 2, 0)]);
  expect(solved(2 ** 10, 2)).toEqual([equation([2 ** 9, 1], 1, 0)]);
  expect(solved(2 ** 27 - 2, 2)).toEqual([equation([2 ** 26 - 1, 1], 1, 0)]);
  expect(() => solved(2 ** 27, 2)).toThrow(GaveUp);
});
