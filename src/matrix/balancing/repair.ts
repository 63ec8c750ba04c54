import Fraction from "fraction.js";
import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import {
  commonDenominator,
  largest,
  numeratorOver,
  readable,
  smallest,
  toDouble,
} from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { cellAt } from "../support.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import type { Repair } from "./loaded-matrix.js";
import { roundingRange, withoutBinaryNoise } from "./rounding.js";
import { spreadChanges } from "./spread-changes.js";

/** A line sum or a shortfall of at most this many steps is exact in a double. */
const MOST_STEPS = 10n ** 15n;

/**
 * Makes a square, nonnegative, nearly balanced matrix exactly balanced, changing only nonzeros.
 * The tolerance decides whether it is repaired and never how, so every command gets one matrix.
 *
 * @param refuse makes the error for too large an imbalance, given a tolerance that would do.
 */
export function repair(
  given: GivenMatrix,
  tolerance: Fraction,
  refuse: (needed: number) => InputError,
): { matrix: BalancedMatrix; repair: Repair } {
  const plain = withoutBinaryNoise(given);
  const sums = lineSums(plain);
  const [least, most] = [smallest(sums), largest(sums)];
  const mean = new Fraction(
    sums.reduce((total, sum) => total + sum),
    BigInt(sums.length),
  );
  const imbalance = mean.sub(least).gt(mean.neg().add(most))
    ? mean.sub(least)
    : mean.neg().add(most);

  const { low, high, slack } = roundingRange(plain, sums);
  const overlap = low < high && least > 0n;
  const [from, to] = overlap ? [(low + 1n) / 2n, high / 2n] : [least, most];
  // Floating-point sums miss 1 by a little more than their digits show.
  const noise = plain.significant >= 15 ? most / 10n ** 12n : 0n;
  const one = plain.unit.d;
  const target =
    from - noise <= one && one <= to + noise
      ? one
      : roundest(largest([from, least, 1n]), smallest([to, most]), mean, one);
  const explained = overlap && (plain.significant > 1 || roundsFromBalanced(plain, target));
  if (!explained && imbalance.gt(mean.mul(tolerance))) throw refuse(roundedUp(imbalance.div(mean)));

  const step = stepFor(plain, target, largest([most - target, target - least]));
  const inSteps = (multiple: bigint) => (2n * multiple * step.d + step.n) / (2n * step.n);
  const multiples = plain.multiples.map(inSteps);
  const unit = plain.unit.mul(step);
  const allowed = largest([tolerance.mul(target).ceil().n, explained ? slack : 0n]);
  const cap = inSteps(allowed) + (step.equals(1) ? 0n : BigInt(plain.height));
  const outcome = spreadChanges({ ...plain, multiples }, inSteps(target), cap);
  if ("stuck" in outcome) throw impossible(outcome.stuck, plain.height, plain.unit.mul(target));

  const { changes } = outcome;
  const matrix = balancedFromSparse({
    ...plain,
    order: plain.height,
    multiples: multiples.map((multiple, cell) => multiple + BigInt(changes[cell])),
    unit,
  });
  return {
    matrix,
    repair: { reason: explained ? "rounding" : "tolerance", ...compare(given, matrix) },
  };
}

/** The number with the fewest decimal digits in a range, and of those the nearest to `mean`. */
function roundest(from: bigint, to: bigint, mean: Fraction, one: bigint): bigint {
  for (let step = one * 10n ** BigInt(String(to / one).length); ;) {
    const [first, last] = [(from + step - 1n) / step, to / step];
    if (first <= last) return step * smallest([largest([mean.div(step).round().n, first]), last]);
    if (step === 1n) return from;
    step = step % 10n === 0n ? step / 10n : 1n;
  }
}

/**
 * With a single digit, line sums alone would excuse a plain slip such as 0.6 for 0.5. So look for
 * a balanced matrix that is less than half a digit away in every entry.
 */
function roundsFromBalanced(given: GivenMatrix, target: bigint): boolean {
  const half = (given.unit.d / 10n ** BigInt(given.decimals)) * 50n;
  if (100n * target > MOST_STEPS) return false;
  const finer = { ...given, multiples: given.multiples.map((multiple) => 100n * multiple) };
  return "changes" in spreadChanges(finer, 100n * target, half - 1n, half - 1n);
}

/**
 * The step, in units, by which entries are changed. It is the file's own last digit unless that
 * is too fine: floats keep 15 digits of the line sum, and longer numbers 12 of the imbalance.
 */
function stepFor({ unit, significant }: GivenMatrix, target: bigint, shortfall: bigint): Fraction {
  const span = significant > 0 && significant <= 21 && shortfall > 0n ? target : 1000n * shortfall;
  const widest = largest([span, shortfall]);
  if (widest <= MOST_STEPS) return new Fraction(1n);
  const least = unit.mul(widest).div(MOST_STEPS);
  let power = new Fraction(10n).pow(String(least.n).length - String(least.d).length - 1);
  while (power.lt(least)) power = power.mul(10);
  return power.div(unit);
}

function roundedUp(share: Fraction): number {
  return Number((toDouble(share) * 1.05).toPrecision(2));
}

function impossible(lines: readonly number[], order: number, target: Fraction): InputError {
  const named = (noun: string, indices: number[]) => {
    const more = indices.length > 8 ? ` and ${indices.length - 8} more` : "";
    const list = indices.slice(0, 8).map((line) => (line % order) + 1);
    return indices.length === 0
      ? []
      : `${noun}${list.length > 1 ? "s" : ""} ${list.join(", ")}${more}`;
  };
  const rows = named(
    "row",
    lines.filter((line) => line < order),
  );
  const columns = named(
    "column",
    lines.filter((line) => line >= order),
  );
  return new InputError(
    `the matrix is nearly balanced, but its zeros make a repair impossible: ` +
      `${[rows, columns].flat().join(" and ")} cannot reach the sum ${readable(target)} ` +
      `without a new nonzero or a change beyond the tolerance; --pad adds nonzeros`,
  );
}

function compare(given: GivenMatrix, matrix: BalancedMatrix): Omit<Repair, "reason"> {
  const denominator = commonDenominator([given.unit, matrix.unit]);
  const [before, after] = [given, matrix].map(({ unit }) => numeratorOver(unit, denominator));
  let worst = { change: 0n, row: 0, column: 0 };
  let [changed, zeroed] = [0, 0];
  for (let row = 0; row < given.height; row++) {
    for (let cell = given.rowStart[row]; cell < given.rowStart[row + 1]; cell++) {
      const column = given.columns[cell];
      const repaired = matrix.multiples[cellAt(matrix, row, column)] ?? 0n;
      const difference = repaired * after - given.multiples[cell] * before;
      if (difference === 0n) continue;
      changed++;
      if (repaired === 0n) zeroed++;
      const change = difference < 0n ? -difference : difference;
      if (change > worst.change) worst = { change, row, column };
    }
  }
  const largestChange = new Fraction(worst.change, denominator);
  return { largestChange, row: worst.row, column: worst.column, changed, zeroed };
}
