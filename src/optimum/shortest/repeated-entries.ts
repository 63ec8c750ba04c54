import { type Amount, minus, plus } from "../../kernel/amounts.js";
import type { Guide } from "./guide.js";

/** The most values whose pairwise sums are tabulated. */
const MAX_SUMMANDS = 200;

/** A look-up in a map costs about as much as this many visits to an entry. */
const LOOKUP = 4;

/**
 * The guide for a sum of few permutations. Such a sum's coefficients show up as repeated entries,
 * and its other entries are sums of a few of them. If `expected(v)` entries are expected to equal
 * `v`, the chance that an entry `v` includes the coefficient `w` is about
 * `expected(v − w) / (order × expected(v))`. A step costs minus the logarithm of its chance, so
 * the surest terms are peeled first, and each makes the next clearer.
 */
export const repeatedEntries: Guide = (residual, bottleneck, budget) => {
  const { order, entries } = residual;
  const counts = new Map<Amount, number>();
  for (let slot = 0; slot < entries.length; slot++) {
    if (entries[slot] > 0) counts.set(entries[slot], (counts.get(entries[slot]) ?? 0) + 1);
  }
  // Among values that are as common, the smaller is less likely to be a sum.
  const common = [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || (a < b ? -1 : 1));
  const summands = common.slice(
    0,
    Math.min(MAX_SUMMANDS, Math.ceil((1.5 * entries.length) / order)),
  );

  const expected = new Map(counts);
  const belief = (count: number) => Math.min(1, count / Math.max(2, common[0][1] / 2));
  summands.forEach(([a, ofA], index) => {
    for (const [b, ofB] of summands.slice(index)) {
      const sum = plus(a, b);
      expected.set(sum, (expected.get(sum) ?? 0) + 0.5 * belief(ofA) * belief(ofB));
    }
  });
  budget.spend(LOOKUP * (2 * entries.length + summands.length ** 2));

  const unexplained = 0.1 / order;
  return {
    weights: common.map(([value]) => value).filter((value) => value <= bottleneck),
    stepCost: () => 0,
    entryCost(entry, weight) {
      budget.spend(2 * LOOKUP);
      if (entry === weight) return 0;
      const rest = (expected.get(minus(entry, weight)) ?? 0) + unexplained;
      // The entry itself is no evidence that its value is a likely one.
      const whole = (expected.get(entry) ?? 1) - 1 + unexplained;
      return Math.log(1 + (order * whole) / rest);
    },
  };
};
