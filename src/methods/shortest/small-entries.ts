import { type Amount, minus } from "../kernel/amounts.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import { type Guide, VISIT } from "./guide.js";

/** What a nonzero entry costs beyond its logarithm. */
const NONZERO_COST = 5;

/** Added before the logarithm, so that the very smallest entries cost about the same. */
const OFFSET = 3;

/** How much the line sum's logarithm counts, for each entry of the matrix. */
const LINE_SUM_WEIGHT = 2;

/** How many entries, from the bottleneck down, are considered as the coefficient. */
const WINDOW = 12;

/**
 * The guide for matrices with no structure to find. A residual costs about the digits that it
 * takes to write down, so a good step is nearly as large as Greedy's, and brings many entries to
 * zero or close to it.
 */
export const smallEntries: Guide = (residual, bottleneck, budget) => {
  const { order, rowStart, entries, lineSum } = residual;
  const stepCost = (weight: Amount) =>
    LINE_SUM_WEIGHT * entries.length * (size(minus(lineSum, weight)) - size(lineSum));
  const entryCost = (_row: number, slot: number, weight: Amount) =>
    size(minus(entries[slot], weight)) - size(entries[slot]);

  // Each weight is ranked as if every row could have its best entry, whatever the column.
  const ranked: { weight: Amount; estimate: number }[] = [];
  const closest = rowStart.slice(0, order);
  for (let weight = bottleneck; weight > 0 && ranked.length < WINDOW;) {
    let estimate = stepCost(weight);
    const next = descend(residual, closest, weight);
    for (let row = 0; row < order; row++) estimate += entryCost(row, closest[row], weight);
    ranked.push({ weight, estimate });
    weight = next;
  }
  budget.spend(VISIT * order * ranked.length);
  ranked.sort((a, b) => a.estimate - b.estimate);
  const estimates = ranked.map(({ estimate }) => estimate);
  return { weights: ranked.map(({ weight }) => weight), estimates, stepCost, entryCost };
};

/** Moves each row's slot to its last entry of at least `weight`; returns the largest one below. */
function descend(residual: SortedResidual, slots: Int32Array, weight: Amount): Amount {
  const { order, rowStart, entries } = residual;
  let below: Amount = 0;
  for (let row = 0; row < order; row++) {
    const end = rowStart[row + 1];
    let next = slots[row] + 1;
    while (next < end && entries[next] >= weight) next++;
    slots[row] = next - 1;
    if (next < end && entries[next] > below) below = entries[next];
  }
  return below;
}

/** The sizes of small amounts, each filled in when it is first needed. */
const SMALL_SIZES = new Float64Array(1 << 16);

/** The cost of writing an amount down. */
function size(amount: Amount): number {
  const value = Number(amount);
  if (value === 0) return 0;
  if (value < SMALL_SIZES.length)
    return (SMALL_SIZES[value] ||= NONZERO_COST + Math.log(value + OFFSET));
  if (value < Infinity) return NONZERO_COST + Math.log(value + OFFSET);
  return NONZERO_COST + amount.toString(16).length * Math.log(16);
}
