import type { Term } from "../matrix/decomposition.js";
import { type Bounds, LIMIT_TYPES, type OptimumLimits, solve } from "./solve.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { lenientOptions, type OptionTypes } from "../core/options.js";

/** What is known of the fewest terms that a matrix needs. */
export interface Optimum {
  /** The shortest decomposition found. It is exact whatever the status. */
  readonly terms: Term[];
  /** No decomposition has fewer terms than this. */
  readonly lowerBound: number;
  /**
   * `optimal`: the bound is proved and `terms` meets it. `bounded`: the bound is proved, and a gap
   * is left. `solver-reported`: the bound is only the word of a floating-point solver.
   * `infeasible`: it is proved that every decomposition uses an excluded permutation, so `terms` is
   * empty and the bound is more than any optimum could be.
   */
  readonly status: "optimal" | "bounded" | "solver-reported" | "infeasible";
}

/** Limits and hooks for {@link optimum} and {@link certify}. */
export interface OptimumOptions extends OptimumLimits {
  /** Called with the first bounds and whenever either improves. Default: none. */
  readonly onProgress?: (progress: Optimum) => void;
}

export const OPTIMUM_TYPES: OptionTypes<OptimumOptions> = {
  ...LIMIT_TYPES,
  onProgress: "function",
};

/**
 * Finds a decomposition with the fewest terms, over rational coefficients. If the limits end the
 * search first, or the matrix is too large to solve, it returns the bounds that it has.
 *
 * @throws {@link InputError} if, on a large matrix, it finds no way around the exclusions.
 * @example
 * ```ts
 * const { terms, status } = optimum([[1, 2, 4], [2, 3, 2], [4, 2, 1]]);
 * console.log(terms.length, status); // 4 optimal
 * ```
 */
export function optimum(matrix: MatrixLike, options: OptimumOptions = {}): Optimum {
  const { onProgress, ...limits } = lenientOptions("optimum", options, OPTIMUM_TYPES);
  return summarize(solve(toMatrix(matrix), limits, (bounds) => onProgress?.(summarize(bounds))));
}

export function summarize({ terms, lowerBound }: Pick<Bounds, "terms" | "lowerBound">): Optimum {
  if (terms.length === 0) return { terms, lowerBound, status: "infeasible" };
  return { terms, lowerBound, status: terms.length === lowerBound ? "optimal" : "bounded" };
}
