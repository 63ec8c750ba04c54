import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { InputError } from "../matrix/input-error.js";
import { listCandidates } from "./exact/candidates.js";
import { searchExactly } from "./exact/search.js";
import { budgetOf, type OptimumLimits, solve } from "./solve.js";

/**
 * Every decomposition of a small matrix with the fewest terms, each once. A list of one shows
 * that the optimum is unique.
 *
 * @throws {@link InputError} if the list cannot be completed within the limits.
 * @example
 * ```ts
 * allOptima(balancedMatrix([[1, 1, 1], [1, 1, 1], [1, 1, 1]])).length; // 2
 * ```
 */
export function allOptima(matrix: BalancedMatrix, limits: OptimumLimits = {}): Term[][] {
  const budget = budgetOf(matrix, limits);
  const { terms, lowerBound } = solve(matrix, limits, undefined, budget);
  if (terms.length === 0) return [];
  // The permutations of an optimum are independent, so they determine its coefficients.
  const optima = new Map<string, Term[]>();
  const keyOf = (found: Term[]) => String(found.map((term) => String(term.permutation)).sort());
  const complete =
    terms.length === lowerBound &&
    budget.attempt(() => {
      const candidates = listCandidates(matrix, limits.exclude ?? [], budget);
      return searchExactly(matrix, candidates, lowerBound, budget, (found) => {
        budget.spend(5 * found.length);
        optima.set(keyOf(found), found);
      });
    });
  if (complete) return [...optima.keys()].sort().map((key) => optima.get(key) as Term[]);
  throw new InputError("the matrix is too large to list all its optima within the limits");
}
