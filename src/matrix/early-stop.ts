import type Fraction from "fraction.js";
import { type Numeric, readable, sum, toExact } from "../core/exact.js";
import { at, InputError, wholeNumberFrom } from "../core/input-error.js";
import type { BalancedMatrix } from "./balanced-matrix.js";
import type { Term } from "./decomposition.js";

/** When terms may stop before they add up to the whole matrix. Either condition is enough. */
export interface EarlyStopOptions {
  /** Stop once the coefficients reach this share of the line sum, such as 0.9999. Default: 1. */
  readonly coverage?: Numeric;
  /** Stop at this many terms. Default: no limit. */
  readonly maxTerms?: number;
}

/** {@link EarlyStopOptions}, checked and with the defaults filled in. */
export interface EarlyStop {
  readonly coverage: Fraction;
  readonly maxTerms: number;
}

/** Checks the options, and says which of them is wrong. */
export function toEarlyStop(options: EarlyStopOptions): EarlyStop {
  const { maxTerms = Infinity } = options;
  const coverage = at("coverage", () => toExact(options.coverage ?? 1));
  if (coverage.lte(0) || coverage.gt(1)) {
    throw new InputError(`coverage must be above 0 and at most 1, not ${readable(coverage)}`);
  }
  if (maxTerms !== Infinity) wholeNumberFrom("maxTerms", maxTerms, 1);
  return { coverage, maxTerms };
}

/** The share of the line sum that the coefficients reach. */
export function coverageOf({ lineSum }: BalancedMatrix, terms: readonly Term[]): Fraction {
  const total = sum(terms.map((term) => term.coefficient));
  // The last residual of a run is the zero matrix, which no terms at all cover in full.
  return lineSum.n === 0n ? toExact(1) : total.div(lineSum);
}

/** The first terms, up to the one that reaches the stop. No later term is asked for. */
export function* untilStop<T extends Pick<Term, "coefficient">>(
  terms: Iterable<T>,
  lineSum: Fraction,
  { coverage, maxTerms }: EarlyStop,
): Generator<T, void> {
  let missing = lineSum.mul(coverage);
  let count = 0;
  for (const term of terms) {
    yield term;
    missing = missing.sub(term.coefficient);
    if (++count === maxTerms || missing.lte(0)) return;
  }
}
