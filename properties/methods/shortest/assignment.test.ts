import fc from "fast-check";
import { expect, test } from "vitest";
import { permutationSums } from "../../../src/arbitraries/balanced-matrices.js";
import { SortedResidual } from "../../../src/methods/kernel/sorted-residual.js";
import { allPermutations } from "../../../src/matching/all-permutations.js";
import { seededRandom } from "../../../src/core/random.js";
import { Budget } from "../../../src/core/budget.js";
import { Assignment } from "../../../src/methods/shortest/assignment.js";

test("the cheapest permutation and each runner-up cost what enumeration says", () => {
  const property = fc.property(permutationSums({ maxOrder: 6 }), fc.nat(), (matrix, seed) => {
    const random = seededRandom(seed);
    const prices = Array.from({ length: matrix.order ** 2 }, () => random.integer(-9, 9));
    const price = (row, column) => prices[row * matrix.order + column];
    const total = (permutation) => permutation.reduce((sum, to, row) => sum + price(row, to), 0);
    const all = [...allPermutations(matrix)];

    const residual = SortedResidual.of(matrix);
    residual.sortDownTo(1);
    const columnsOf = (slots) => slots.map((slot) => residual.columns[slot]);
    const assignment = new Assignment(residual, new Budget());
    const advice = { entryCost: (row, slot) => price(row, residual.columns[slot]) };
    const cheapest = columnsOf(assignment.cheapest(residual, 1, advice));
    expect(all).toContainEqual(cheapest);
    expect(total(cheapest)).toBe(Math.min(...all.map(total)));

    cheapest.forEach((column, row) => {
      const others = all.filter((permutation) => permutation[row] !== column);
      const slots = assignment.runnerUp(row);
      if (others.length === 0) return expect(slots).toBeUndefined();
      expect(others).toContainEqual(columnsOf(slots));
      expect(total(columnsOf(slots))).toBe(Math.min(...others.map(total)));
    });
  });
  fc.assert(property);
});
