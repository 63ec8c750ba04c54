import Fraction from "fraction.js";
import { toDouble, toExact } from "../../core/exact.js";
import { fromBalancedWholes, sumsOf } from "../from-wholes.js";
import { float64, type FloatFormat, POWERS_OF_TEN, spacingAt } from "../given/float-formats.js";
import { parseNumeral } from "../given/numeral.js";
import { fullestLine, positionOf, type Support } from "../support.js";
import type { Reach } from "./flow/network.js";
import { excessOf } from "./spread-changes.js";
import { imbalanceOf, MOST_STEPS, roundest, type SteppedMatrix } from "./stepped-matrix.js";

/** The share by which a double's product with a power of ten can miss its decimal's product. */
const PRODUCT_ERROR = 2 ** -52;

/** The decimal places beyond the step that {@link exactSteps} keeps: all 17 digits of a double. */
const FINER = 20;

/**
 * Prepares the repair of a matrix of binary floats, without a bigint for each entry. Every entry
 * is the shortest decimal of its double, rounded to a whole number of steps. A line sum is at most
 * 10^15 steps, so doubles hold all these numbers and their sums exactly.
 *
 * @returns nothing for a line sum so large or so small that no power of ten in a double scales it.
 */
export function inFloatSteps(
  support: Support,
  doubles: Float64Array,
  format: FloatFormat,
): SteppedMatrix | undefined {
  // A program that sums k numbers makes k rounding errors, which mostly cancel each other.
  const nonzeros = fullestLine(support).nonzeros;
  const allowance = 2 ** (1 - format.bits) * (1 + Math.sqrt(nonzeros));
  const lineSum = lineSumFor(sumsOf(support, doubles), allowance, format);
  const places = lineSum && placesFor(lineSum, doubles, format);
  if (!lineSum || places === undefined) return undefined;

  const power = POWERS_OF_TEN[places];
  const values = inWholeSteps(doubles, places);
  const sums = sumsOf(support, values);
  const { least, most } = rangeOf(sums);
  if (most > 2 * Number(MOST_STEPS)) return undefined;
  const target = toDouble(lineSum.mul(toExact(power)));
  const total = sums.reduce((all, sum) => all + BigInt(sum), 0n);
  const mean = new Fraction(total, BigInt(sums.length));
  const explained = most - least <= Math.ceil(2 * allowance * target) + nonzeros;
  const unit = toExact(power).inverse();
  return {
    support,
    values,
    excess: excessOf(support, values, target),
    lineSum,
    imbalance: imbalanceOf(BigInt(least), BigInt(most), mean),
    rounding: explained ? { of: format.name } : undefined,
    unnoticed: format === float64 ? undefined : roundingCells(doubles, values, power, format),
    finish(changes) {
      const repaired = values.map((value, cell) => value + changes[cell]);
      const { cell, ...counts } = compare(doubles, repaired, places);
      return {
        matrix: fromBalancedWholes(support, repaired, unit),
        largestChange: unit.mul(BigInt(repaired[cell])).sub(toExact(doubles[cell])).abs(),
        ...positionOf(support, cell),
        ...counts,
      };
    },
  };
}

function rangeOf(values: Float64Array) {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return { least, most };
}

/** The line sum to aim at: 1 if that is within reach, and otherwise the roundest among the sums. */
function lineSumFor(sums: Float64Array, allowance: number, format: FloatFormat) {
  const { least, most } = rangeOf(sums);
  const reach = most * Math.max(allowance, 1e-12);
  if (least - reach <= 1 && 1 <= most + reach) return new Fraction(1n);
  if (most < 1e-7 || most > 1e15) return undefined;
  const noise = most * Math.max(2 ** -format.bits, 1e-12);
  const fine = (value: number) => BigInt(Math.max(1, Math.round(value * 1e22)));
  const mean = new Fraction(fine(sums.reduce((total, sum) => total + sum) / sums.length));
  const one = 10n ** 22n;
  return new Fraction(roundest(fine(least - noise), fine(most + noise), mean, one), one);
}

/**
 * The decimal places of a step: 15 digits of the line sum, unless the format is narrow and a
 * coarser step is still well below the spacing of its numbers at the smallest entry.
 */
function placesFor(lineSum: Fraction, doubles: Float64Array, format: FloatFormat) {
  const smallest = doubles.reduce(
    (least, value) => (value > 0 && value < least ? value : least),
    Infinity,
  );
  const places = POWERS_OF_TEN.findIndex((power) => {
    const steps = lineSum.mul(toExact(power));
    const isFine =
      format !== float64 && spacingAt(smallest, format) * power >= 20 && steps.d === 1n;
    return isFine || steps.mul(10).gt(MOST_STEPS);
  });
  return places >= 0 && lineSum.mul(toExact(POWERS_OF_TEN[places])).d === 1n ? places : undefined;
}

/** Rounds the shortest decimal of each double to a whole number of steps, with halves going up. */
function inWholeSteps(doubles: Float64Array, places: number): Float64Array {
  const power = POWERS_OF_TEN[places];
  const step = tenTo(FINER);
  const values = new Float64Array(doubles.length);
  for (let cell = 0; cell < doubles.length; cell++) {
    const product = doubles[cell] * power;
    const nearest = Math.round(product);
    // Only near a half can the error of the product change which whole number is nearest.
    const isSure = Math.abs(product - nearest) < 0.5 - product * PRODUCT_ERROR;
    values[cell] = isSure
      ? nearest
      : Number((exactSteps(doubles[cell], places) + step / 2n) / step);
  }
  return values;
}

/** The changes after which an entry still rounds to the same number of its format. */
function roundingCells(
  doubles: Float64Array,
  values: Float64Array,
  power: number,
  format: FloatFormat,
): Reach {
  const reach = { down: new Float64Array(values.length), up: new Float64Array(values.length) };
  for (let cell = 0; cell < values.length; cell++) {
    const stored = format.round(doubles[cell]);
    // Just below a power of two the numbers lie twice as close.
    const below = stored - spacingAt(stored * (1 - 2 ** -30), format) / 2;
    const above = stored + spacingAt(stored, format) / 2;
    reach.down[cell] = Math.min(0, Math.floor(below * power) + 1 - values[cell]);
    reach.up[cell] = Math.max(0, Math.ceil(above * power) - 1 - values[cell]);
  }
  return reach;
}

/** Counts the entries that changed, and finds the first cell with the largest change. */
function compare(doubles: Float64Array, repaired: Float64Array, places: number) {
  const power = POWERS_OF_TEN[places];
  const roughChange = (cell: number) => Math.abs(repaired[cell] - doubles[cell] * power);
  const error = (cell: number) => (repaired[cell] + doubles[cell] * power) * PRODUCT_ERROR;
  let [changed, zeroed, atLeast] = [0, 0, 0];
  for (let cell = 0; cell < doubles.length; cell++) {
    // A decimal of 15 digits is the shortest one of its double, so this comparison is exact.
    if (repaired[cell] / power === doubles[cell]) continue;
    changed++;
    if (repaired[cell] === 0) zeroed++;
    atLeast = Math.max(atLeast, roughChange(cell) - error(cell));
  }
  let worst = { cell: 0, change: -1n };
  for (let cell = 0; cell < doubles.length; cell++) {
    if (repaired[cell] / power === doubles[cell]) continue;
    if (roughChange(cell) + error(cell) < atLeast) continue;
    const difference = BigInt(repaired[cell]) * tenTo(FINER) - exactSteps(doubles[cell], places);
    const change = difference < 0n ? -difference : difference;
    if (change > worst.change) worst = { cell, change };
  }
  return { cell: worst.cell, changed, zeroed };
}

/** The shortest decimal of a double, in steps with {@link FINER} more decimal places. */
function exactSteps(value: number, places: number): bigint {
  const { digits, exponent } = parseNumeral(String(value));
  const shift = exponent + places + FINER;
  return shift < 0 ? digits / tenTo(-shift) : digits * tenTo(shift);
}

const powers: bigint[] = [];

function tenTo(exponent: number): bigint {
  return (powers[exponent] ??= 10n ** BigInt(exponent));
}
