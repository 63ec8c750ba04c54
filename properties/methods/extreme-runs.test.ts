import fc from "fast-check";
import { expect, test } from "vitest";
import { permutationSums } from "../../src/arbitraries/index.js";
import { bestRun, isZero, subtract, verify, worstRun } from "../../src/index.js";
import { allowedSteps } from "../brute-force.js";
import { lemma1, misses } from "../known-answers.js";

/** The length of every run, with no memory and no pruning. */
const lengths = (matrix, rule) =>
  isZero(matrix)
    ? [0]
    : allowedSteps(matrix, rule).flatMap(({ permutation, least }) =>
        lengths(subtract(matrix, { permutation, coefficient: least }), rule).map((n) => n + 1),
      );

test.each(["greedy", "birkhoff", "family"])(
  "the extremes of %s are runs, and none is beyond",
  (rule) => {
    const weights = fc.integer({ min: 1, max: 4 });
    fc.assert(
      fc.property(permutationSums({ minOrder: 3, maxOrder: 4, maxTerms: 4, weights }), (matrix) => {
        const [all, best, worst] = [
          lengths(matrix, rule),
          bestRun(matrix, rule),
          worstRun(matrix, rule),
        ];
        expect([best.length, worst.length]).toEqual([Math.min(...all), Math.max(...all)]);
        for (const terms of [best, worst])
          expect(verify(matrix, terms, { as: rule }).failures).toEqual([]);
      }),
      { numRuns: 30 },
    );
  },
);

test.each(misses.slice(0, 4))("the known miss of $target is one", ({ target, optimum, matrix }) => {
  const [rule, ties] = target.split("-");
  expect(worstRun(matrix, rule).length).toBeGreaterThan(optimum);
  expect(bestRun(matrix, rule).length).toBe(ties === "every" ? optimum + 1 : optimum);
});

test("Greedy takes twelve terms on Lemma 1 under every tie-break", () => {
  expect([bestRun(lemma1, "greedy").length, worstRun(lemma1, "greedy").length]).toEqual([12, 12]);
});

test("a matrix with too many runs is refused", () => {
  expect(() => bestRun(lemma1, "family", { maxSteps: 1000 })).toThrow("too many runs");
});
