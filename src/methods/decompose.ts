import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { type Method, methodNamed } from "./methods.js";
import type { TieBreak } from "./reference/tie-breaks.js";

/** How to decompose. */
export interface DecomposeOptions {
  /** Default: `"greedy"`. */
  readonly method?: Method;
  /**
   * Settles the ties of a selection rule. Default: `"first"`, except that `greedy` takes the
   * bottleneck permutation that it comes to first, which is deterministic and much the fastest.
   */
  readonly tieBreak?: TieBreak;
  /** The source of random choices. Default: 1. */
  readonly seed?: number;
  /** The seconds that `shortest` may search for. Default: that of {@link shortest}. */
  readonly timeLimit?: number;
}

/**
 * Writes a matrix as a weighted sum of permutations, exactly.
 *
 * @example
 * ```ts
 * termsToJson(decompose(balancedMatrix([[1, 2], [2, 1]])));
 * // [{ coefficient: "2", permutation: [1, 0] }, { coefficient: "1", permutation: [0, 1] }]
 * ```
 */
export function decompose(matrix: BalancedMatrix, options: DecomposeOptions = {}): Term[] {
  return [...methodNamed(options.method ?? "greedy").terms(matrix, options)];
}
