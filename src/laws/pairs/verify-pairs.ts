import { exactText, type Numeric, sum, toTolerance } from "../../core/exact.js";
import { oneOf } from "../../core/input-error.js";
import { type OptionTypes, strictOptions } from "../../core/options.js";
import { type ProblemMatrixLike, toPairProblem } from "../../problems/to-problem.js";
import { type PairTermLike, toPairTerms } from "../../problems/pair-term.js";
import type { PairProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import type { Verdict } from "../verify.js";
import { judgePairs } from "./judge-pairs.js";
import type { PairKind } from "./pair-law.js";
import { pairLaws, pairLawsFor } from "./pair-laws.js";

/** What to hold the terms of an assignment or a demand to. */
export interface PairVerifyOptions {
  /** What the matrix stands for. */
  readonly problem: PairProblem;
  /** What the terms claim to be. Default: `"valid"`. */
  readonly as?: PairKind;
  /**
   * How far rounding may move a value: as a chance, or as a share of a demand's least total time.
   * Default: 0, which is exact.
   */
  readonly tolerance?: Numeric;
  /** Whether to take sums that are nearly whole as they stand. Default: false. */
  readonly exact?: boolean;
  /** The ids of the laws to check, among those of the kind. Default: all of them. */
  readonly only?: readonly string[];
}

const OPTIONS: OptionTypes<PairVerifyOptions> = {
  problem: "string",
  as: "string",
  tolerance: "numeric",
  exact: "boolean",
  only: "array",
};

/** What `verify` does for an assignment or a demand. */
export function verifyPairs(
  matrix: ProblemMatrixLike,
  terms: readonly PairTermLike[],
  options: PairVerifyOptions,
): Verdict {
  const checked = strictOptions(`verify for ${options.problem}`, options, OPTIONS);
  const { problem, as, exact, only } = checked;
  const ids = pairLaws.map((law) => law.id);
  for (const id of only ?? []) oneOf("a law", id, ids);
  const laws = pairLawsFor(problem, as).filter(({ id }) => only?.includes(id) ?? true);
  const loaded = toPairProblem(matrix, { problem, exact });
  const given = toPairTerms(terms);
  const judged = judgePairs(loaded, given, laws, toTolerance(checked.tolerance ?? 0));
  const total = problemNamed(problem).total(loaded.matrix);
  const reached = sum(given.map((term) => term.coefficient));
  return {
    ...judged,
    coverage: total.equals(0) ? "1" : exactText(reached.div(total)),
    proved: false,
  };
}
