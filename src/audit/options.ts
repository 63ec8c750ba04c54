import type Fraction from "fraction.js";
import type { Domain } from "../arbitraries/domain.js";
import { type Numeric, readable, toExact, toTolerance } from "../core/exact.js";
import { at, described, InputError, oneOf, wholeNumberFrom } from "../core/input-error.js";
import { type OptionTypes, strictOptions } from "../core/options.js";
import type { Conventions } from "../formats/terms/conventions.js";
import { type Kind, KINDS } from "../laws/law.js";
import type { PairKind } from "../laws/pairs/pair-law.js";
import { type Precision, precisions, toleranceOf } from "../laws/precision.js";
import { isBalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import { type EarlyStopOptions, toEarlyStop } from "../matrix/early-stop.js";
import { rowArrays } from "../matrix/given/nested-rows.js";
import {
  type ProblemAuditOptions,
  type ProblemSettings,
  problemSettingsOf,
} from "./problems/problem-options.js";

/** What a library promises of its answers. */
export interface AnswerOptions extends EarlyStopOptions, Conventions {
  /** What the library's decompositions claim to be. Default: `"valid"`, which is any. */
  readonly as?: Kind;
  /** The error allowed to floating-point answers, as a share of the line sum. Default: 1e-9. */
  readonly tolerance?: Numeric;
  /** The type that the library computes in. It sets `tolerance` and `minEntry`. Default: none. */
  readonly precision?: Precision;
}

/** What to send to a library, and what to hold it to. */
export interface AuditOptions extends Omit<AnswerOptions, "as">, ProblemAuditOptions {
  /** What the library's terms claim to be. Default: `"valid"`, which is any that are right. */
  readonly as?: Kind | PairKind;
  /** The source of the random matrices. Default: 1. */
  readonly seed?: number;
  /** How many random matrices to send besides the fixed ones. Default: 200. */
  readonly cases?: number;
  /** The smallest order to send. Default: 1. */
  readonly minOrder?: number;
  /** The largest order to send, at most 512. Default: 64; 4 when `as` is `"optimal"`; 8 for a sampler; 12 for the other problems. */
  readonly maxOrder?: number;
  /** The largest line sum to send, with the matrix in lowest integer terms. Default: no limit. */
  readonly maxLineSum?: Numeric;
  /** The smallest nonzero entry to send, as a share of the line sum. Default: no limit. */
  readonly minEntry?: Numeric;
  /** Whether also to send invalid matrices, and expect a refusal. Default: false. */
  readonly strictInput?: boolean;
  /** Whether also to send matrices that are balanced only up to rounding. Default: false. */
  readonly noisyInput?: boolean;
  /** Seconds to wait for a reply. Default: 5, or 20 times the slowest reply so far if longer. */
  readonly timeout?: number;
  /** Seconds after which no further matrix is sent, but to confirm a finding. Default: none. */
  readonly timeLimit?: number;
  /** The one matrix to send, scaled to line sum 1 and not shrunk. Default: none. */
  readonly matrix?: readonly (readonly Numeric[])[];
  /** Called before each case, and before a violation is shrunk. Default: none. */
  readonly onProgress?: (progress: { done: number; total: number; status: string }) => void;
}

export const ANSWER_OPTION_TYPES: OptionTypes<AnswerOptions> = {
  as: "string",
  tolerance: "numeric",
  precision: "string",
  coverage: "numeric",
  maxTerms: "number",
  oneBased: "boolean",
  transposed: "boolean",
  zeroWeights: "boolean",
};

/** `input` belongs to a function, and is listed so that one set of options can serve a command too. */
const OPTION_TYPES: OptionTypes<AuditOptions & { input?: string }> = {
  ...ANSWER_OPTION_TYPES,
  problem: "string",
  sampler: "boolean",
  draws: "number",
  seed: "number",
  cases: "number",
  minOrder: "number",
  maxOrder: "number",
  maxLineSum: "numeric",
  minEntry: "numeric",
  strictInput: "boolean",
  noisyInput: "boolean",
  timeout: "number",
  timeLimit: "number",
  matrix: "any",
  onProgress: "function",
  input: "string",
};

/**
 * The options of a public function, without those that are null. One that does not exist is
 * refused, since the audit would then check less than was asked.
 */
export function auditOptions<Options extends AuditOptions>(
  caller: string,
  given: Options,
): Options {
  const options = strictOptions<AuditOptions>(caller, given, OPTION_TYPES) as Options;
  if (options.matrix === undefined) return options;
  return { ...options, matrix: plainRows(`the option matrix of ${caller}`, options.matrix) };
}

/** The rows of a matrix in any form. They are not checked, as an audit may send invalid ones. */
export function plainRows(name: string, matrix: unknown): Numeric[][] {
  if (isBalancedMatrix(matrix)) return toRows(matrix);
  if (Array.isArray(matrix)) return rowArrays(matrix);
  throw new InputError(
    `${name} must be an array of rows, such as [[1, 2], [2, 1]], not ${described(matrix)}`,
  );
}

export const DEFAULT_CASES = 200;
export const MAX_CASES = 1_000_000_000;
export const MAX_ORDER = 512;

/** The options, checked and with their defaults. */
export interface Settings
  extends Omit<AuditOptions, keyof Domain | keyof ProblemSettings>, Domain, ProblemSettings {
  /** The options as they were given. */
  readonly given: AuditOptions;
  readonly as: Kind;
  readonly tolerance: Fraction;
  readonly seed: number;
  readonly cases: number;
  readonly minOrder: number;
  readonly maxOrder: number;
}

export function settingsOf(options: AuditOptions): Settings {
  const problem = problemSettingsOf(options);
  const as = oneOf("as", problem.tight ? "valid" : ((options.as as Kind) ?? "valid"), KINDS);
  const tolerance = toTolerance(toleranceOf(options));
  const stop = toEarlyStop(options);
  if (as === "optimal" && (stop.coverage.lt(1) || stop.maxTerms < Infinity)) {
    throw new InputError("only a whole decomposition can be optimal, so it cannot stop early");
  }
  for (const name of ["timeout", "timeLimit"] as const) {
    const seconds = options[name];
    if (seconds !== undefined && !(typeof seconds === "number" && seconds > 0)) {
      throw new InputError(`${name} must be a positive number of seconds`);
    }
  }
  const minOrder = wholeNumberFrom("minOrder", options.minOrder ?? 1, 1, MAX_ORDER);
  // Finding the optimum is NP-hard, so a library that claims it is not asked for large ones.
  const maxOrder =
    options.maxOrder ?? Math.max(minOrder, problem.usualOrder ?? (as === "optimal" ? 4 : 64));
  return {
    ...options,
    ...problem,
    given: options,
    as,
    tolerance,
    seed: wholeNumberFrom("seed", options.seed ?? 1, 0, 2 ** 32 - 1),
    cases: wholeNumberFrom("cases", options.cases ?? DEFAULT_CASES, 0, MAX_CASES),
    minOrder,
    maxOrder: wholeNumberFrom("maxOrder", maxOrder, minOrder, MAX_ORDER),
    maxLineSum: lineSumLimit(options.maxLineSum),
    minEntry: entryLimit(
      options.minEntry ?? (options.precision && precisions[options.precision].minEntry),
    ),
  };
}

export function lineSumLimit(given?: Numeric): bigint | undefined {
  if (given === undefined) return undefined;
  const limit = at("maxLineSum", () => toExact(given));
  if (limit.d === 1n && limit.gte(1)) return limit.n;
  throw new InputError(`maxLineSum must be a whole number of at least 1, not ${readable(limit)}`);
}

export function entryLimit(given?: Numeric): Fraction | undefined {
  if (given === undefined) return undefined;
  const limit = at("minEntry", () => toExact(given));
  if (limit.gte(0) && limit.lte(1)) return limit.n === 0n ? undefined : limit;
  throw new InputError(`minEntry must be from 0 to 1, not ${readable(limit)}`);
}
