import Fraction from "fraction.js";
import { ONE, toDouble } from "../../core/exact.js";

/** At most one audit in this many accuses a correct sampler. */
export const AUDITS_PER_FALSE_ALARM = 1_000_000;

/** A bias of the size that a pass states goes unseen in at most one audit in this many. */
export const AUDITS_PER_OVERSIGHT = 1000;

/** How often a pair was drawn, and the range in which its true chance must lie. */
export interface PairCount {
  readonly count: number;
  readonly least: Fraction;
  readonly most: Fraction;
}

/**
 * Tests the frequencies of a sampler's draws, for the whole of one audit.
 *
 * The k-th batch of draws may raise a false alarm with probability 1 / (k (k + 1)) millionths.
 * Those add up to less than one millionth however many batches there are, and however shrinking
 * chooses them, provided that the draws within a batch are independent. A batch splits its share
 * evenly among its pairs, and between too often and too seldom.
 *
 * The chance of a count as extreme as k in N draws is at most the likelihood ratio
 * pᵏ (1 − p)ᴺ⁻ᵏ / (qᵏ (1 − q)ᴺ⁻ᵏ), where q = k / N. That is Chernoff's bound, and it needs no
 * approximation, so it holds for rare pairs too.
 */
export class FrequencyTest {
  private batches = 0;

  /**
   * Judges one batch. `suspect` is the tally that a correct sampler is least likely to give, if
   * that is unlikely enough. `resolution` is the smallest bias that would have been seen.
   */
  judge<T extends PairCount>(
    tallies: readonly T[],
    draws: number,
  ): { suspect?: T; resolution: number } {
    const batch = ++this.batches;
    const odds = [AUDITS_PER_FALSE_ALARM, batch, batch + 1, 2 * Math.max(1, tallies.length)]
      .map(BigInt)
      .reduce((product, factor) => product * factor);
    const threshold = Math.log(Number(odds));
    // Doubles only pick the suspects. An accusation rests on whole numbers.
    const suspect = tallies
      .map((tally) => ({ tally, surprise: surpriseOf(tally, draws) }))
      .filter(({ surprise }) => surprise > threshold - 1)
      .sort((a, b) => b.surprise - a.surprise)
      .find(({ tally }) => isRarerThan(odds, tally, draws))?.tally;
    // By Pinsker's inequality an error of √(threshold / 2N) is always accused, and by Hoeffding's a
    // frequency seldom falls further short of its true chance than the second term.
    const errors = Math.sqrt(threshold) + Math.sqrt(Math.log(AUDITS_PER_OVERSIGHT));
    return { suspect, resolution: errors / Math.sqrt(2 * draws) };
  }
}

/** The allowed chance that is nearest to the frequency. */
function nearestChance({ count, least, most }: PairCount, draws: number): Fraction {
  const frequency = new Fraction(BigInt(count), BigInt(draws));
  return frequency.lt(least) ? least : frequency.gt(most) ? most : frequency;
}

/** The logarithm of one over the likelihood ratio. */
function surpriseOf(tally: PairCount, draws: number): number {
  const chance = nearestChance(tally, draws);
  const part = (count: number, share: Fraction) =>
    count === 0 ? 0 : count * Math.log(count / draws / toDouble(share));
  return part(tally.count, chance) + part(draws - tally.count, ONE.sub(chance));
}

/** Whether the likelihood ratio is at most one in `odds`. */
function isRarerThan(odds: bigint, tally: PairCount, draws: number): boolean {
  const { n, d } = nearestChance(tally, draws);
  const [all, hits, misses] = [draws, tally.count, draws - tally.count].map(BigInt);
  const expected = n ** hits * (d - n) ** misses * all ** all;
  return odds * expected <= d ** all * hits ** hits * misses ** misses;
}
