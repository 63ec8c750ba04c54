import Fraction from "fraction.js";
import { commonDenominator, largest, numeratorOver, smallest } from "../../core/exact.js";
import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import { cellAt } from "../support.js";
import type { Repair } from "./loaded-matrix.js";
import { roundingRange } from "./rounding.js";
import { spreadChanges } from "./spread-changes.js";
import { imbalanceOf, MOST_STEPS, roundest, type SteppedMatrix } from "./stepped-matrix.js";

/**
 * Prepares the repair of a matrix of decimals or ratios, of any length.
 *
 * @param plain the entries of `given` without the binary noise that a file may show.
 */
export function inDigitSteps(given: GivenMatrix, plain: GivenMatrix): SteppedMatrix {
  const sums = lineSums(plain);
  const [least, most] = [smallest(sums), largest(sums)];
  const total = sums.reduce((all, sum) => all + sum);
  const mean = new Fraction(total, BigInt(sums.length));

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

  const step = stepFor(plain, target, largest([most - target, target - least]));
  const inSteps = (multiple: bigint) => (2n * multiple * step.d + step.n) / (2n * step.n);
  const multiples = step.equals(1) ? plain.multiples : plain.multiples.map(inSteps);
  const cap = Number(inSteps(slack)) + (step.equals(1) ? 0 : plain.height);
  const flowInput = forFlow(plain, multiples, inSteps(target));
  return {
    ...flowInput,
    lineSum: plain.unit.mul(target),
    imbalance: imbalanceOf(least, most, mean),
    rounding: explained ? { of: "the digits", cap } : undefined,
    finish(changes) {
      const matrix = balancedFromSparse({
        ...flowInput.support,
        multiples: multiples.map((multiple, cell) => multiple + BigInt(changes[cell])),
        unit: plain.unit.mul(step),
      });
      return { matrix, ...compare(given, matrix) };
    },
  };
}

function forFlow(given: GivenMatrix, multiples: readonly bigint[], target: bigint) {
  const { height: order, rowStart, columns } = given;
  return {
    support: { order, rowStart, columns },
    values: Float64Array.from(multiples, Number),
    excess: Float64Array.from(lineSums(given, multiples), (sum, line) =>
      Number(line < order ? target - sum : sum - target),
    ),
  };
}

/**
 * With a single digit, line sums alone would excuse a plain slip such as 0.6 for 0.5. So look for
 * a balanced matrix that is less than half a digit away in every entry.
 */
function roundsFromBalanced(given: GivenMatrix, target: bigint): boolean {
  if (100n * target > MOST_STEPS) return false;
  const bound = Number((given.unit.d / 10n ** BigInt(given.decimals)) * 50n - 1n);
  const hundredths = given.multiples.map((multiple) => 100n * multiple);
  const { support, values, excess } = forFlow(given, hundredths, 100n * target);
  return "changes" in spreadChanges(support, values, excess, { firstBound: bound, cap: bound });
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
