import fc from "fast-check";
import { expect, test } from "vitest";
import { bestRun, worstRun } from "../../src/methods/reference/extreme-runs.js";
import { Budget } from "../../src/core/budget.js";
import { verify } from "../../src/laws/verify.js";
import { optimum } from "../../src/optimum/optimum.js";
import { confirmNoShorterRun } from "../../src/checkers/counterexamples/check-runs.js";
import { targetRecords } from "../../src/methods/targets.js";
import { fewestTerms, isMiss } from "../../src/census/misses.js";
import { longestRun, shortestRun } from "../../src/methods/small/runs.js";
import { toSmall } from "../../src/methods/small/small-matrix.js";
import { misses, needsFractions } from "../known-answers.js";
import { lightMatrices } from "../search/small-matrices.js";

const only = ["reconstruction", "annihilation"];

test.each(["greedy", "birkhoff", "family"])("%s: run lengths agree with the reference", (rule) => {
  const laws = [...only, "bottleneck", "smallest-entry"];
  fc.assert(
    fc.property(lightMatrices, (matrix) => {
      const [best, worst] = [shortestRun, longestRun].map((run) => run(toSmall(matrix), rule));
      expect(best.length).toBe(bestRun(matrix, rule).length);
      if (matrix.multiples.length <= 13) expect(worst.length).toBe(worstRun(matrix, rule).length);
      for (const run of [best, worst]) {
        expect(verify(matrix, run, { as: rule, only: laws }).failures).toEqual([]);
      }
      // The checker draws the line at the same place.
      confirmNoShorterRun(matrix, rule, best.length, new Budget());
      expect(() => confirmNoShorterRun(matrix, rule, best.length + 1, new Budget())).toThrow(
        "has a run of only",
      );
    }),
    { numRuns: 60 },
  );
});

test("the fewest terms agree with the general solver", () => {
  fc.assert(
    fc.property(lightMatrices, (matrix) => {
      const terms = fewestTerms(toSmall(matrix));
      expect(terms.length).toBe(optimum(matrix).lowerBound);
      expect(verify(matrix, terms, { only }).passed).toBe(true);
    }),
  );
});

test("the fewest terms are over the rationals", () => {
  expect(fewestTerms(toSmall(needsFractions))).toHaveLength(6);
  expect(shortestRun(toSmall(needsFractions), "family")).toHaveLength(7);
});

test.each(misses)("the known miss of $target is one, by one term", (known) => {
  expect(isMiss(toSmall(known.matrix), targetRecords[known.target], known.optimum)).toBe(true);
  expect(isMiss(toSmall(known.matrix), targetRecords[known.target], known.optimum + 1)).toBe(false);
});
