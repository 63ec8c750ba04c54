import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { InputError } from "../core/input-error.js";
import type { Budget } from "../core/budget.js";
import { listCandidates } from "../solver/exact/candidates.js";
import { searchExactly } from "../solver/exact/search.js";
import { type Bounds, budgetOf, LIMIT_TYPES, type OptimumLimits, solve } from "./solve.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { lenientOptions } from "../core/options.js";

/**
 * Every decomposition of a small matrix with the fewest terms, each once. A list of one shows
 * that the optimum is unique.
 *
 * @throws {@link InputError} if the list cannot be completed within the limits.
 * @example
 * ```ts
 * allOptima([[1, 1, 1], [1, 1, 1], [1, 1, 1]]).length; // 2
 * ```
 */
export function allOptima(given: MatrixLike, options: OptimumLimits = {}): Term[][] {
  const [matrix, limits] = [toMatrix(given), lenientOptions("allOptima", options, LIMIT_TYPES)];
  const budget = budgetOf(matrix, limits);
  const optima = listOptima(matrix, limits, solve(matrix, limits, undefined, budget), budget);
  if (optima) return optima;
  throw new InputError("the matrix is too large to list all its optima within the limits");
}

/** The same, after the search for the optimum. It is `undefined` if it cannot be completed. */
export function listOptima(
  matrix: BalancedMatrix,
  { exclude = [] }: OptimumLimits,
  { terms, lowerBound }: Bounds,
  budget: Budget,
): Term[][] | undefined {
  if (terms.length === 0) return [];
  if (terms.length > lowerBound) return undefined;
  return budget.attempt(() => {
    // The permutations of an optimum are independent, so they determine its coefficients.
    const optima = new Map<string, Term[]>();
    searchExactly(matrix, listCandidates(matrix, exclude, budget), lowerBound, budget, (found) => {
      budget.spend(2 * found.length);
      optima.set(String(found.map((term) => String(term.permutation)).sort()), found);
    });
    return [...optima].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, found]) => found);
  });
}
