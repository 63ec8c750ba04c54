import { lenientOptions, type OptionTypes } from "../core/options.js";
import type { Term } from "../matrix/decomposition.js";
import { type EarlyStopOptions, toEarlyStop, untilStop } from "../matrix/early-stop.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { checkResultSize, heldTerms, type SizeLimit } from "../matrix/result-size.js";
import { type Method, methodNamed } from "./methods.js";
import type { TieBreak } from "./reference/tie-breaks.js";

/** How to decompose. */
export interface DecomposeOptions extends EarlyStopOptions {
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

const OPTIONS: OptionTypes<DecomposeOptions> = {
  method: "string",
  tieBreak: "string",
  seed: "number",
  timeLimit: "number",
  coverage: "numeric",
  maxTerms: "number",
};

/** This many column indices take over 3 GB, which is near the end of a default heap. */
const IN_MEMORY: SizeLimit = {
  indices: 4e8,
  purpose: "hold in memory, though decomposeLazily can go through it",
  option: (name, value) => `{ ${name}: ${value} }`,
};

/**
 * Writes a matrix as a weighted sum of permutations, exactly. With `coverage` or `maxTerms` it
 * returns only the first terms.
 *
 * @example
 * ```ts
 * termsToJson(decompose(balancedMatrix([[1, 2], [2, 1]])));
 * // [{ coefficient: "2", permutation: [1, 0] }, { coefficient: "1", permutation: [0, 1] }]
 * ```
 */
export function decompose(matrix: MatrixLike, options: DecomposeOptions = {}): Term[] {
  const [balanced, read] = [toMatrix(matrix), lenientOptions("decompose", options, OPTIONS)];
  checkResultSize(balanced, toEarlyStop(read), IN_MEMORY);
  return heldTerms(balanced, decomposeLazily(balanced, read), IN_MEMORY);
}

/**
 * The terms of {@link decompose}, one at a time. The peeling methods compute each term when it is
 * asked for, so memory does not grow with their number, and a loop may stop whenever it likes.
 *
 * @example
 * ```ts
 * for (const { coefficient, permutation } of decomposeLazily(matrix, { coverage: 0.9999 })) {
 *   console.log(coefficient.toFraction(), permutation);
 * }
 * ```
 */
export function decomposeLazily(
  matrix: MatrixLike,
  options: DecomposeOptions = {},
): Generator<Term, void> {
  const [balanced, read] = [toMatrix(matrix), lenientOptions("decomposeLazily", options, OPTIONS)];
  const stop = toEarlyStop(read);
  const terms = methodNamed(read.method ?? "greedy").terms(balanced, read);
  return untilStop(terms, balanced.lineSum, stop);
}
