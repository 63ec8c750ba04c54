import type Fraction from "fraction.js";
import { largest, smallest } from "../../core/exact.js";
import type { BalancedMatrix } from "../balanced-matrix.js";
import type { Support } from "../support.js";
import type { Reach } from "./flow/network.js";
import type { Repair } from "./loaded-matrix.js";

/** A line sum or a shortfall of at most this many steps is exact in a double. */
export const MOST_STEPS = 10n ** 15n;

/** A nearly balanced matrix whose entries are counted in the steps by which a repair moves them. */
export interface SteppedMatrix {
  readonly support: Support;
  readonly values: Float64Array;
  /** What each row lacks of the line sum, and then what each column has too much. */
  readonly excess: Float64Array;
  /** The line sum that the repair aims at. */
  readonly lineSum: Fraction;
  /** How far the worst line is from the mean of all lines, as a share of that mean. */
  readonly imbalance: Fraction;
  /** If rounding explains the imbalance: what was rounded, and the largest change that it excuses. */
  readonly rounding?: { readonly of: string; readonly cap?: number };
  /** Changes after which each entry still rounds to what the file has. They are tried first. */
  readonly unnoticed?: Reach;
  /** Makes the balanced matrix, and compares it with the given one. */
  readonly finish: (changes: Float64Array) => { matrix: BalancedMatrix } & Omit<Repair, "reason">;
}

/** How far the worst of some sums is from their mean, as a share of it. */
export function imbalanceOf(least: bigint, most: bigint, mean: Fraction): Fraction {
  const [below, above] = [mean.sub(least), mean.neg().add(most)];
  return (below.gt(above) ? below : above).div(mean);
}

/**
 * The number with the fewest decimal digits in a range, and of those the nearest to `mean`. All are
 * counted in units of which `one` make 1.
 */
export function roundest(from: bigint, to: bigint, mean: Fraction, one: bigint): bigint {
  for (let step = one * 10n ** BigInt(String(to / one).length); ;) {
    const [first, last] = [(from + step - 1n) / step, to / step];
    if (first <= last) return step * smallest([largest([mean.div(step).round().n, first]), last]);
    if (step === 1n) return from;
    step = step % 10n === 0n ? step / 10n : 1n;
  }
}
