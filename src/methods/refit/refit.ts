/**
 * Refit is the one heuristic here outside the generalized Birkhoff family. Like Greedy it takes a
 * bottleneck permutation of what is left, but it then chooses all the coefficients afresh, so an
 * early term can give weight back. This is the idea of orthogonal matching pursuit.
 */
import { Budget } from "../../core/budget.js";
import { type BalancedMatrix, isZero } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { MethodRecord } from "../define-method.js";
import { greedyRule } from "../greedy.js";
import type { RuleOptions } from "../reference/tie-breaks.js";
import { Fit } from "./fit.js";

export const refitMethod = {
  name: "refit",
  summary: "like greedy, but choose all the coefficients afresh after each step",
  // The coefficients are a vertex of a linear program, so their permutations are independent.
  obeys: { as: "valid", also: ["independence", "marcus-ree", "sparse-bound"] },
  heeds: ["tieBreak"],
  terms: (matrix, options): Term[] => refit(matrix, options),
  targets: {
    refit: {},
    "greedy-beats-refit": { rival: { rule: "greedy", every: false } },
    "greedy-always-beats-refit": { rival: { rule: "greedy", every: true } },
  },
} as const satisfies MethodRecord;

/**
 * Runs refit, and shows `onStep` each fit before the terms of weight zero are dropped. Each step
 * raises the sum of the coefficients, so no set of permutations comes twice, and the run ends.
 */
export function refit(
  matrix: BalancedMatrix,
  options: RuleOptions = {},
  budget = new Budget(),
  onStep?: (fit: Fit) => void,
): Term[] {
  const select = greedyRule({ tieBreak: options.tieBreak, seed: options.seed });
  const fit = new Fit(matrix, budget);
  for (let residual = matrix; !isZero(residual); residual = fit.residual) {
    fit.add(select(residual));
    onStep?.(fit);
    fit.dropZeros();
  }
  return fit.terms;
}
