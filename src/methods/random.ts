import { seededRandom } from "../core/random.js";
import type { MethodRecord } from "./define-method.js";
import { peelTerms, type SelectionRule, selectionRule } from "./reference/peel.js";
import { randomPermutation, ruleOptions, type RuleOptions } from "./reference/tie-breaks.js";

export const randomMethod: MethodRecord<"random"> = {
  name: "random",
  summary: "any permutation that fits",
  obeys: { as: "family" },
  heeds: ["seed"],
  terms: (matrix, { seed }) => peelTerms(matrix, randomRule({ seed })),
};

/** Any permutation in the residual's support, chosen at random from the seed. */
export function randomRule(options?: Pick<RuleOptions, "seed">): SelectionRule {
  const random = seededRandom(ruleOptions("randomRule", options).seed);
  return selectionRule((residual) => randomPermutation(residual, random));
}
