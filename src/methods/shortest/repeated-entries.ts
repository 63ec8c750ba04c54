import { type Amount, minus, plus } from "../kernel/amounts.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import { type Guide, VISIT } from "./guide.js";

/** The most values that are taken for coefficients when sums of two are tabulated. */
const MAX_SUMMANDS = 200;

/** The work of one look-up in a map. */
const LOOKUP = 4 * VISIT;

/** How much less likely a coefficient is to hide in a sum if it stands alone in the same line. */
const SEEN_IN_LINE = 0.05;

/** A distinct entry, and how often it occurs. */
interface Tally {
  readonly value: Amount;
  readonly count: number;
}

/**
 * The guide for a sum of few permutations. Such a sum's coefficients show up as repeated entries,
 * and its other entries are sums of a few of them. If `expected(v)` entries are expected to equal
 * `v`, the odds that an entry `v` includes the coefficient `w` are about `expected(v − w)` to
 * `order × expected(v)`. A step costs minus the logarithm of its chance, so the surest terms are
 * peeled first, and each makes the next clearer.
 */
export const repeatedEntries: Guide = (residual, bottleneck, budget) => {
  const { order, entries } = residual;
  budget.spend(3 * LOOKUP * entries.length);
  const tallies = tally(residual);
  const perRow = Math.ceil(tallies.reduce((sum, { count }) => sum + count, 0) / order);
  const summands = tallies.slice(0, Math.min(MAX_SUMMANDS, 2 * perRow));
  const typicalCount = tallies[Math.min(perRow >> 1, tallies.length - 1)].count;

  budget.spend(LOOKUP * summands.length ** 2);
  const expected = new Map(tallies.map(({ value, count }) => [value, count]));
  const belief = ({ count }: Tally) => Math.min(1, count / Math.max(2, typicalCount));
  summands.forEach((a, index) => {
    for (const b of summands.slice(index)) {
      const sum = plus(a.value, b.value);
      expected.set(sum, (expected.get(sum) ?? 0) + (belief(a) * belief(b)) / 2);
    }
  });
  // Longer sums are taken to be spread evenly over the range of the entries.
  const background = 0.02 / order + tallies.length / Number(entries[0]);
  const standsInLine = lineIndex(residual, summands);

  return {
    weights: surestFirst(tallies, typicalCount).filter((value) => value <= bottleneck),
    stepCost: () => 0,
    entryCost(row, slot, weight) {
      if (entries[slot] === weight) return 0;
      budget.spend(2 * LOOKUP);
      const rest = minus(entries[slot], weight);
      let ifIncluded = expected.get(rest) ?? 0;
      if (ifIncluded >= 1 && standsInLine(rest, row, slot)) ifIncluded *= SEEN_IN_LINE;
      // The entry itself is no evidence that its value is a likely one.
      const otherwise = (expected.get(entries[slot]) ?? 1) - 1;
      return Math.log(1 + (order * (otherwise + background)) / (ifIncluded + background));
    },
  };
};

/** The distinct nonzero entries, commonest first, and then smallest: that is least often a sum. */
function tally({ entries }: SortedResidual): Tally[] {
  const counts = new Map<Amount, number>();
  for (let slot = 0; slot < entries.length; slot++) {
    if (entries[slot] > 0) counts.set(entries[slot], (counts.get(entries[slot]) ?? 0) + 1);
  }
  return Array.from(counts, ([value, count]) => ({ value, count })).sort(
    (a, b) => b.count - a.count || (a.value < b.value ? -1 : 1),
  );
}

/**
 * Puts first the values that occur about as often as one coefficient does: a commoner one is
 * shared by two terms, which are easily mixed up. Of those, the largest fits in the fewest entries.
 */
function surestFirst(tallies: readonly Tally[], typicalCount: number): Amount[] {
  const isTypical = ({ count }: Tally) =>
    typicalCount >= 4 && count >= 0.7 * typicalCount && count <= 1.4 * typicalCount;
  return [
    ...tallies.filter(isTypical).sort((a, b) => (a.value < b.value ? 1 : -1)),
    ...tallies.filter((tallied) => !isTypical(tallied)),
  ].map(({ value }) => value);
}

/** Makes a test of whether a summand is an entry of a slot's row or column. */
function lineIndex({ order, rowStart, columns, entries }: SortedResidual, summands: Tally[]) {
  const starts = new Map(summands.map(({ value }, index) => [value, 2 * order * index]));
  const stands = new Uint8Array(2 * order * summands.length);
  for (let row = 0; row < order; row++) {
    for (let slot = rowStart[row]; slot < rowStart[row + 1] && entries[slot] > 0; slot++) {
      const start = starts.get(entries[slot]);
      if (start !== undefined) stands[start + row] = stands[start + order + columns[slot]] = 1;
    }
  }
  return (value: Amount, row: number, slot: number): boolean => {
    const start = starts.get(value);
    return start !== undefined && stands[start + row] + stands[start + order + columns[slot]] > 0;
  };
}
