import { at, InputError } from "../core/input-error.js";
import { type OptionTypes, warnOnce } from "../core/options.js";
import { withAdvice } from "../matrix/advice/advise.js";
import { Refusal, remediesOf } from "../matrix/advice/remedy.js";
import { givenFrom } from "../matrix/given/nested-rows.js";
import type { MatrixLike } from "../matrix/matrix-like.js";
import { BALANCE_TYPES } from "../matrix/given/read-options.js";
import type { LoadedProblem, PairProblemOptions, ProblemOptions } from "./problem.js";
import { loadProblem } from "./load-problem.js";
import { otherProblems } from "./problems.js";
import { RectangularMatrix, toGiven } from "./rectangular-matrix.js";

/** The matrix of any problem: its plain rows, or a matrix that this package has made. */
export type ProblemMatrixLike = MatrixLike | RectangularMatrix;

/** The type of each of the {@link ProblemOptions}. */
export const PROBLEM_OPTIONS: OptionTypes<ProblemOptions> = {
  problem: "string",
  ...BALANCE_TYPES,
};

/** Reads the argument `matrix` of a public function. */
export function toProblem(matrix: ProblemMatrixLike, options: ProblemOptions): LoadedProblem {
  // A matrix of ours has been through any repair already, and is not changed again.
  const settled = Array.isArray(matrix) ? options : { ...options, exact: true };
  const given = matrix instanceof RectangularMatrix ? toGiven(matrix) : givenFrom(matrix, "matrix");
  const attempt = (tried: ProblemOptions) => {
    try {
      return loadProblem(given, {}, tried);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new Refusal(error.message, [...otherProblems(given, tried), ...remediesOf(error)]);
    }
  };
  return at("matrix", () => withAdvice(settled, attempt));
}

/** {@link toProblem} for a function whose result has no room for notes, so it warns of a repair. */
export function toPairProblem(matrix: ProblemMatrixLike, options: PairProblemOptions) {
  const loaded = toProblem(matrix, options);
  if (loaded.repair) {
    warnOnce(
      "an assignment had sums that were whole only up to rounding, and was repaired. " +
        "readProblems says what changes, and the option `exact` takes the sums as they stand.",
    );
  }
  return { ...loaded, problem: options.problem };
}
