import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { type TermLike, toTerms } from "../matrix/decomposition.js";
import { coverageOf, type EarlyStopOptions, toEarlyStop } from "../matrix/early-stop.js";
import { exactText, type Numeric, toTolerance, ZERO } from "../core/exact.js";
import { InputError, oneOf } from "../core/input-error.js";
import { type OptionTypes, strictOptions } from "../core/options.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { optimum } from "../optimum/optimum.js";
import type { ProblemMatrixLike } from "../problems/to-problem.js";
import type { PairTermLike } from "../problems/pair-term.js";
import { posesPairProblem } from "../problems/problems.js";
import type { ProofPolicy } from "../proved/policy.js";
import type { Claim, Kind, OptimumBounds, Outcome, Violation } from "./law.js";
import { balancedLaws, lawsFor } from "./laws.js";
import { type PairVerifyOptions, verifyPairs } from "./pairs/verify-pairs.js";
import { type Precision, toleranceOf } from "./precision.js";
import { withProof } from "./proved-kinds.js";

/** The error that floating-point coefficients are allowed by default, as a share of the line sum. */
export const FLOAT_TOLERANCE = "1e-9";

/** What to hold a decomposition to. */
export interface VerifyOptions extends EarlyStopOptions {
  /** What the matrix stands for. The other problems have {@link PairVerifyOptions}. */
  readonly problem?: "balanced";
  /** What the decomposition claims to be. Default: `"valid"`. */
  readonly as?: Kind;
  /** How far rounding may move a value, as a share of the line sum. Default: 0, which is exact. */
  readonly tolerance?: Numeric;
  /** The type that the terms were computed in, which sets `tolerance`. Default: none. */
  readonly precision?: Precision;
  /** The ids of the laws to check, among those of the kind. Default: all of them. */
  readonly only?: readonly string[];
  /** Gives bounds on the optimum, if a law asks. Default: a search with a small, fixed budget. */
  readonly optimum?: (matrix: BalancedMatrix) => OptimumBounds;
  /** When to have a pass confirmed by the checker that is proved in Coq. Default: `"auto"`. */
  readonly proved?: ProofPolicy;
}

const OPTIONS: OptionTypes<VerifyOptions> = {
  problem: "string",
  as: "string",
  tolerance: "numeric",
  precision: "string",
  coverage: "numeric",
  maxTerms: "number",
  only: "array",
  optimum: "function",
  proved: "string",
};

/** A violation, with the law that it breaks. */
export interface Failure extends Violation {
  /** The law's id. */
  readonly law: string;
}

/** What {@link verify} found. */
export interface Verdict {
  /** Whether no law is violated. Some may be undecided: see `outcomes`. */
  readonly passed: boolean;
  /** The first violation of each violated law. */
  readonly failures: readonly Failure[];
  /** The outcome of each law that was checked, by its id. */
  readonly outcomes: Readonly<Record<string, Outcome>>;
  /** The share of the line sum that the coefficients reach, exactly, such as `"1"` or `"7/8"`. */
  readonly coverage: string;
  /**
   * Whether code that is proved in Coq confirmed every law. That takes a whole decomposition, with
   * no `tolerance` and no `only`. A failure is never proved: that code is proved only to accept
   * nothing false.
   */
  readonly proved: boolean;
}

/**
 * Checks the terms of an assignment or a demand against the laws of that problem, exactly.
 *
 * @example
 * ```ts
 * verify([[2, 3]], [{ coefficient: 2, pairs: [[0, 0]] }], { problem: "demand" }).failures[0].message;
 * // "row 1, column 2 is served for 0, but its demand is 3"
 * ```
 */
export function verify(
  matrix: ProblemMatrixLike,
  terms: readonly PairTermLike[],
  options: PairVerifyOptions,
): Verdict;
/**
 * Checks a decomposition against the laws of its kind, in exact arithmetic. With `coverage` or
 * `maxTerms` the terms may stop early. They must then fit under the matrix and reach what was
 * promised, and the laws of a run hold for the steps that were taken.
 *
 * @example
 * ```ts
 * const terms = [{ coefficient: 3, permutation: [0, 1] }];
 * verify([[1, 2], [2, 1]], terms).failures[0].message;
 * // "at row 1, column 1 the terms add up to 3, but the matrix has 1"
 * ```
 */
export function verify(
  matrix: MatrixLike,
  terms: readonly TermLike[],
  options?: VerifyOptions,
): Verdict;
export function verify(
  matrix: ProblemMatrixLike,
  terms: readonly PairTermLike[],
  options?: PairVerifyOptions | VerifyOptions,
): Verdict {
  if (posesPairProblem(options)) return verifyPairs(matrix, terms, options);
  return verifyBalanced(
    toMatrix(matrix as MatrixLike),
    terms as TermLike[],
    strictOptions("verify", options, OPTIONS),
  );
}

function verifyBalanced(
  matrix: BalancedMatrix,
  terms: readonly TermLike[],
  options: VerifyOptions,
): Verdict {
  const { as = "valid", only } = options;
  const tolerance = toTolerance(
    options.precision ? toleranceOf(options) : (options.tolerance ?? 0),
  );
  const ids = balancedLaws.map((law) => law.id);
  for (const id of only ?? []) oneOf("a law", id, ids);
  const stop = toEarlyStop(options);
  if (as === "optimal" && (stop.coverage.lt(1) || stop.maxTerms < Infinity)) {
    throw new InputError("only a whole decomposition can be optimal, so it cannot stop early");
  }

  const exactTerms = toTerms(terms);
  const reached = coverageOf(matrix, exactTerms);
  const promised = exactTerms.length >= stop.maxTerms ? ZERO : stop.coverage;
  let bounds: OptimumBounds | undefined;
  const claim: Claim = {
    matrix,
    terms: exactTerms,
    promisedCoverage: promised.lt(1) && reached.lt(1) ? promised : undefined,
    slack: tolerance.mul(matrix.lineSum),
    optimum: () => (bounds ??= options.optimum?.(matrix) ?? optimumWithinReach(matrix, as)),
  };
  const failures: Failure[] = [];
  const outcomes: Record<string, Outcome> = {};
  for (const law of lawsFor(as).filter(({ id }) => only?.includes(id) ?? true)) {
    const judgement = law.check(claim);
    outcomes[law.id] = typeof judgement === "string" ? judgement : "failed";
    if (typeof judgement !== "string") failures.push({ law: law.id, ...judgement });
  }
  const findings = { passed: failures.length === 0, failures, outcomes };
  const policy = only ? "never" : options.proved;
  return { ...withProof(findings, as, claim, policy), coverage: exactText(reached) };
}

/** The budgets count work and not time, so that a verdict is the same on every machine. */
export function optimumWithinReach(matrix: BalancedMatrix, kind: Kind): OptimumBounds {
  if (kind === "optimal") return optimum(matrix, { maxWork: 2_000_000 });
  if (matrix.columns.length > 4096) return { lowerBound: lowerBound(matrix) };
  return optimum(matrix, { maxWork: 20_000 });
}
