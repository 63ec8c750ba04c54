import type Fraction from "fraction.js";
import { type Kind, KINDS } from "../laws/law.js";
import { FLOAT_TOLERANCE } from "../laws/verify.js";
import { type Numeric, toTolerance } from "../core/exact.js";
import { InputError, oneOf, wholeNumberFrom } from "../core/input-error.js";

/** What to send to a library, and what to hold it to. */
export interface AuditOptions {
  /** What the library's decompositions claim to be. Default: `"valid"`, which is any. */
  readonly as?: Kind;
  /** The error allowed to floating-point answers, as a share of the line sum. Default: 1e-9. */
  readonly tolerance?: Numeric;
  /** The source of the random matrices. Default: 1. */
  readonly seed?: number;
  /** How many random matrices to send besides the fixed ones. Default: 200. */
  readonly cases?: number;
  /** The largest order to send, at most 512. Default: 64, or 4 when `as` is `"optimal"`. */
  readonly maxOrder?: number;
  /** Whether also to send invalid matrices, and expect a refusal. Default: false. */
  readonly strictInput?: boolean;
  /** Seconds to wait for a reply. Default: 5, or 20 times the slowest reply so far if longer. */
  readonly timeout?: number;
  /** Seconds after which no further matrix is sent, but to confirm a finding. Default: none. */
  readonly timeLimit?: number;
  /** The one matrix to send, scaled to line sum 1 and not shrunk. Default: none. */
  readonly matrix?: readonly (readonly Numeric[])[];
  /** Called before each case, and before a violation is shrunk. Default: none. */
  readonly onProgress?: (progress: { done: number; total: number; status: string }) => void;
}

export const DEFAULT_CASES = 200;
export const MAX_CASES = 100_000;
export const MAX_ORDER = 512;

/** The options, checked and with their defaults. */
export interface Settings extends AuditOptions {
  readonly as: Kind;
  readonly tolerance: Fraction;
  readonly seed: number;
  readonly cases: number;
  readonly maxOrder: number;
}

export function settingsOf(options: AuditOptions): Settings {
  const as = oneOf("as", options.as ?? "valid", KINDS);
  const tolerance = toTolerance(options.tolerance ?? FLOAT_TOLERANCE);
  for (const name of ["timeout", "timeLimit"] as const) {
    const seconds = options[name];
    if (seconds !== undefined && !(typeof seconds === "number" && seconds > 0)) {
      throw new InputError(`${name} must be a positive number of seconds`);
    }
  }
  // Finding the optimum is NP-hard, so a library that claims it is not asked for large ones.
  const maxOrder = options.maxOrder ?? (as === "optimal" ? 4 : 64);
  return {
    ...options,
    as,
    tolerance,
    seed: wholeNumberFrom("seed", options.seed ?? 1, 0, 2 ** 32 - 1),
    cases: wholeNumberFrom("cases", options.cases ?? DEFAULT_CASES, 0, MAX_CASES),
    maxOrder: wholeNumberFrom("maxOrder", maxOrder, 1, MAX_ORDER),
  };
}
