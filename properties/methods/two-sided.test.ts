import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { balancedMatrices, permutationSums } from "../../src/arbitraries/index.js";
import { seededRandom } from "../../src/core/random.js";
import { verify } from "../../src/laws/verify.js";
import { bottleneckValue } from "../../src/matching/bottleneck.js";
import { isZero } from "../../src/matrix/balanced-matrix.js";
import { subtract, sumOfTerms, termsToJson } from "../../src/matrix/decomposition.js";
import { identity } from "../../src/matrix/permutation.js";
import { birkhoffRule } from "../../src/methods/birkhoff.js";
import { birkhoffSteps } from "../../src/methods/kernel/birkhoff.js";
import { greedy, inUnits } from "../../src/methods/kernel/greedy.js";
import { SortedResidual } from "../../src/methods/kernel/sorted-residual.js";
import { TwoSidedMatching } from "../../src/methods/kernel/two-sided-matching.js";
import { run } from "../../src/methods/reference/peel.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { lemma1 } from "../known-answers.js";

/** Each term swaps some neighbours on a grid, so the support is a stencil with long paths. */
function stencil(order, strides, terms, most, seed) {
  const random = seededRandom(seed);
  const swaps = () => {
    const permutation = identity(order);
    for (const row of random.permutation(order)) {
      const other = row + strides[random.integer(0, strides.length - 1)];
      if (permutation[row] !== row || permutation[other] !== other) continue;
      [permutation[row], permutation[other]] = [other, row];
    }
    return permutation;
  };
  const term = () => ({ coefficient: random.bigint(1n, most), permutation: swaps() });
  return sumOfTerms(Array.from({ length: terms }, term));
}

const stencils = fc
  .tuple(fc.integer({ min: 20, max: 90 }), fc.constantFrom(3n, 2n ** 40n, 2n ** 70n), fc.nat())
  .map(([order, most, seed]) => stencil(order, [1, 2 + (seed % 7)], 6, most, seed));

const kinds = [
  ["matrices of every class", balancedMatrices(), 60],
  ["larger matrices", permutationSums({ minOrder: 10, maxOrder: 40, maxTerms: 8 }), 15],
  ["stencils", stencils, 15],
];

test.each(kinds)("the two-sided matching takes each bottleneck, on %s", (_, matrices, numRuns) => {
  const property = fc.property(matrices, (matrix) => {
    const matching = new TwoSidedMatching(SortedResidual.of(matrix));
    for (let residual = matrix; !isZero(residual);) {
      matching.complete();
      const term = inUnits(matrix, {
        amount: matching.threshold,
        permutation: matching.subtract(),
      });
      expect(term.coefficient).toEqual(
        residual.unit.mul(bottleneckValue(residual, residual.multiples)),
      );
      expect(new Set(term.permutation).size).toBe(matrix.order);
      residual = subtract(residual, term);
    }
  });
  fc.assert(property, { numRuns });
});

test("Greedy changes to the two-sided matching on a mesh, and keeps its laws", () => {
  const complete = vi.spyOn(TwoSidedMatching.prototype, "complete");
  const matrix = stencil(14 ** 3, [1, 14, 196], 20, 1000n, 1);
  const terms = greedy(matrix);
  expect(complete).toHaveBeenCalled();
  expect(complete.mock.calls.length).toBeLessThanOrEqual(terms.length);
  expect(verify(matrix, terms, { as: "greedy" }).failures).toEqual([]);
  complete.mockRestore();
});

test.each(kinds)(
  "the tuned original rule gives the reference's run, on %s",
  (_, matrices, numRuns) => {
    const property = fc.property(matrices, (matrix) => {
      expect(termsToJson([...birkhoffSteps(matrix)])).toEqual(
        termsToJson(run(matrix, birkhoffRule())),
      );
    });
    fc.assert(property, { numRuns: numRuns / 3 });
  },
);

test("it does so where a set of lines fills its words exactly", () => {
  const matrix = table1Matrix({ order: 64, terms: 4, bits: 6 });
  expect([...birkhoffSteps(matrix)]).toEqual(run(matrix, birkhoffRule()));
});

test("both refuse a matrix that only claims to be balanced", () => {
  const forged = { ...lemma1, multiples: lemma1.multiples.with(24, 1n) };
  const residual = SortedResidual.of(forged);
  const matching = new TwoSidedMatching(residual);
  const exhaust = () => {
    for (; !residual.isZero; matching.subtract()) matching.complete();
  };
  expect(exhaust).toThrow("not balanced");
  expect(() => [...birkhoffSteps(forged)]).toThrow("not balanced");
});
