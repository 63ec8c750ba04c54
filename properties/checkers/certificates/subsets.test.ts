import fc from "fast-check";
import { expect, test } from "vitest";
import { Subsets } from "../../../src/checkers/certificates/subsets.js";

const subset = fc.subarray([...Array(12).keys()]);

test("a set is covered exactly when one subset holds it whole", () => {
  const verdicts = new Set();
  const property = fc.property(
    fc.array(subset, { maxLength: 150, size: "max" }),
    subset,
    (lists, members) => {
      const subsets = lists.reduce((all, list) => all.with(list), new Subsets());
      const expected = lists.some((list) => members.every((member) => list.includes(member)));
      expect(subsets.covers(members)).toBe(expected);
      verdicts.add(expected);
    },
  );
  fc.assert(property, { numRuns: 300 });
  expect(verdicts.size).toBe(2);
});

test("two subsets do not cover their union, and adding one leaves the earlier collection as it was", () => {
  const before = new Subsets().with([0, 1]);
  const after = before.with([1, 2]);
  expect([after.covers([1, 2]), after.covers([0, 2])]).toEqual([true, false]);
  expect(before.covers([1, 2])).toBe(false);
  expect(new Subsets().covers([])).toBe(false);
});
