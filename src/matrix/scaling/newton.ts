import { sumsOf } from "../from-wholes.js";
import { fullestLine, type Support } from "../support.js";
import { expMinusOne, exponential } from "./exponential.js";
import { Factors } from "./factors.js";
import { dot, NewtonSystem } from "./newton-system.js";

const MOST_STEPS = 400;

/** Newton's method starts once every sum is within this factor of 1, or has had time to be. */
const ROUGH_FACTOR = 1.5;
const MOST_ROUGH_STEPS = 20;

/** No entry changes by more than e to this power in one step. */
const LONGEST_STEP = 30;

/**
 * Scales positive entries in place until their rows and columns sum to 1, as nearly as doubles
 * allow. Every cell must lie on a permutation.
 *
 * This is Newton's method with conjugate gradients, as in Knight and Ruiz (2013), but on the
 * logarithms of the factors. There it minimises a convex function, the sum of the entries less the
 * sum of the logarithms, so halving a step until that falls makes it converge from any start.
 *
 * @param blockOf for each row and then each column, a number up to the order that names its block.
 * @returns the factors of the rows and then the columns, and the largest distance of a sum from 1.
 */
export function scaleToOne(support: Support, entries: Float64Array, blockOf: Int32Array) {
  const { order } = support;
  const factors = new Factors(2 * order);
  const system = new NewtonSystem(support, entries);
  const rounding = 2 ** -52 * (2 + Math.sqrt(fullestLine(support).nonzeros));
  for (let step = 0, before = Infinity; ; step++) {
    const sums = roughlyScaled(support, entries, factors);
    const wanted = sums.map((sum, line) => (line < order ? 1 - sum : sum - 1));
    const error = largestSize(wanted);
    const hasStalled = error < 1e-12 && error > before / 2;
    if (!(error > rounding) || hasStalled || step === MOST_STEPS) return { factors, error };
    before = error;
    centre(wanted, blockOf);
    // A step squares the error at best, so a closer solution would be wasted, as would one that
    // went below the rounding of the sums.
    const noise = rounding * Math.sqrt(order / dot(wanted, wanted));
    const potential = system.solve(sums, wanted, Math.min(0.1, Math.max(error, noise / 4, 1e-6)));
    const powers = differences(support, potential);
    const length = stepLength(entries, powers, dot(wanted, potential));
    for (let cell = 0; cell < entries.length; cell++)
      entries[cell] *= exponential(length * powers[cell]);
    potential.forEach((power, line) =>
      factors.multiplyByExp(line, line < order ? length * power : -length * power),
    );
  }
}

/**
 * While some sum is far from 1, divides each line by the root of its sum. Unlike Sinkhorn's
 * alternation, this keeps a symmetric matrix symmetric. Returns the sums.
 */
function roughlyScaled(support: Support, entries: Float64Array, factors: Factors): Float64Array {
  const { order, rowStart, columns } = support;
  for (let step = 0; ; step++) {
    const sums = sumsOf(support, entries);
    const isNear = sums.every((sum) => sum < ROUGH_FACTOR && sum * ROUGH_FACTOR > 1);
    if (isNear || step === MOST_ROUGH_STEPS) return sums;
    const by = sums.map((sum) => 1 / Math.sqrt(sum));
    by.forEach((factor, line) => factors.multiply(line, factor));
    for (let row = 0; row < order; row++) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        entries[cell] *= by[row] * by[order + columns[cell]];
      }
    }
  }
}

/**
 * A block's rows and columns have the same total, so their wanted changes cancel but for rounding.
 * No potential can give that remainder, and conjugate gradients would chase it for ever.
 */
function centre(wanted: Float64Array, blockOf: Int32Array): void {
  const [totals, sizes] = [0, 0].map(() => new Float64Array(wanted.length));
  blockOf.forEach((block, line) => {
    totals[block] += wanted[line];
    sizes[block]++;
  });
  blockOf.forEach((block, line) => (wanted[line] -= totals[block] / sizes[block]));
}

/** For each cell, the potential of its row less that of its column. */
function differences({ order, rowStart, columns }: Support, potential: Float64Array): Float64Array {
  const powers = new Float64Array(columns.length);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      powers[cell] = potential[row] - potential[order + columns[cell]];
    }
  }
  return powers;
}

/** The share of a step to take. At first the convex function falls along it at the rate `slope`. */
function stepLength(entries: Float64Array, powers: Float64Array, slope: number): number {
  const widest = largestSize(powers);
  let length = Math.min(1, LONGEST_STEP / widest);
  // While no entry changes by more than e^(1/2), the function is sure to fall.
  while (length * widest > 0.5 && curvature(entries, powers, length) > 0.9 * length * slope) {
    length /= 2;
  }
  return length;
}

/** By how much the convex function, after a step, lies above its tangent. */
function curvature(entries: Float64Array, powers: Float64Array, length: number): number {
  let total = 0;
  for (let cell = 0; cell < entries.length; cell++) {
    total += entries[cell] * (expMinusOne(length * powers[cell]) - length * powers[cell]);
  }
  return total;
}

function largestSize(values: Float64Array): number {
  let most = 0;
  for (let index = 0; index < values.length; index++)
    most = Math.max(most, Math.abs(values[index]));
  return most;
}
