import { lenientOptions } from "../core/options.js";
import type { Term } from "../matrix/decomposition.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { decompose as decomposeBalanced, type DecomposeOptions } from "../methods/decompose.js";
import { PROBLEM_OPTIONS, type ProblemMatrixLike, toPairProblem } from "./to-problem.js";
import type { PairTerm } from "./pair-term.js";
import { pairTermsOf } from "./pair-terms-of.js";
import type { PairProblemOptions } from "./problem.js";
import { posesPairProblem } from "./problems.js";

/**
 * Writes an assignment as a lottery, or a demand as a schedule, exactly. Each term of a lottery
 * gives every row and column its sum rounded down or up. A schedule takes the least possible time.
 *
 * @example
 * ```ts
 * decompose([[0.6, 0.4], [0.7, 0.3], [0.7, 0.3]], { problem: "assignment" });
 * // three terms such as { coefficient: 3/10, pairs: [[0, 0], [1, 0], [2, 1]] }
 * ```
 */
export function decompose(matrix: ProblemMatrixLike, options: PairProblemOptions): PairTerm[];
/**
 * Writes a balanced matrix as a weighted sum of permutations, exactly.
 *
 * @example
 * ```ts
 * termsToJson(decompose([[1, 2], [2, 1]]));
 * // [{ coefficient: "2", permutation: [1, 0] }, { coefficient: "1", permutation: [0, 1] }]
 * ```
 */
export function decompose(
  matrix: MatrixLike,
  options?: DecomposeOptions & { readonly problem?: "balanced" },
): Term[];
export function decompose(
  matrix: ProblemMatrixLike,
  options?: PairProblemOptions | (DecomposeOptions & { readonly problem?: "balanced" }),
): PairTerm[] | Term[] {
  if (posesPairProblem(options)) {
    const checked = lenientOptions(`decompose for ${options.problem}`, options, PROBLEM_OPTIONS);
    return [...pairTermsOf(toPairProblem(matrix, checked))];
  }
  const others = options?.problem ? { ...options, problem: undefined } : options;
  return decomposeBalanced(toMatrix(matrix as MatrixLike), others);
}
