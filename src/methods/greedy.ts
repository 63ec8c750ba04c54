import { seededRandom } from "../core/random.js";
import { allPermutations } from "../matching/all-permutations.js";
import { bottleneckValue } from "../matching/bottleneck.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { restrict } from "../matrix/support.js";
import { defineMethod } from "./define-method.js";
import { greedyStepsWithTies } from "./kernel/greedy-with-ties.js";
import { greedySteps } from "./kernel/greedy.js";
import { type SelectionRule, selectionRule } from "./reference/peel.js";
import { holds, ruleOptions, type RuleOptions, tieBreaker } from "./reference/tie-breaks.js";

/** Greedy takes a bottleneck permutation: one whose smallest entry is as large as possible. */
export const greedyMethod = defineMethod({
  name: "greedy",
  title: "Greedy",
  summary: "the largest coefficient at each step",
  obeys: { as: "greedy" },
  allowed: (residual) => allPermutations(bottleneckSupport(residual).allowed),
  coefficient: "largest",
  terms: (matrix, { tieBreak, seed = 1 }) =>
    tieBreak
      ? greedyStepsWithTies(matrix, tieBreaker(tieBreak, seededRandom(seed)))
      : greedySteps(matrix),
});

/** Greedy as a selection rule, in reference code. */
export function greedyRule(options?: RuleOptions): SelectionRule {
  const { tieBreak, seed } = ruleOptions("greedyRule", options);
  const choose = tieBreaker(tieBreak, seededRandom(seed));
  return selectionRule((residual) => {
    const { allowed, bottleneck } = bottleneckSupport(residual);
    return choose(allowed, holds(residual, bottleneck));
  });
}

/** The support whose permutations are exactly the bottleneck permutations. */
export function bottleneckSupport(residual: BalancedMatrix) {
  const bottleneck = bottleneckValue(residual, residual.multiples);
  const allowed = restrict(residual, (cell) => residual.multiples[cell] >= bottleneck);
  return { allowed, bottleneck };
}
