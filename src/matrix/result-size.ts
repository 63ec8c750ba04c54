import Fraction from "fraction.js";
import { toDouble } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import { type BalancedMatrix, integerLineSum } from "./balanced-matrix.js";
import { byColumns } from "./by-columns.js";
import type { Term } from "./decomposition.js";
import type { EarlyStop } from "./early-stop.js";
import { fullestLine } from "./support.js";
import { wholesOf } from "./wholes.js";

/** How many column indices a result may have, and how to tell the user of that. */
export interface SizeLimit {
  readonly indices: number;
  /** Completes "too large to …". */
  readonly purpose: string;
  /** Writes an option of {@link EarlyStop} with its value, as the user would give it. */
  readonly option: (name: keyof EarlyStop, value: number) => string;
}

/**
 * Refuses, before any work, a result that is sure to pass the limit. A term covers one entry of
 * each row and column, so k terms cover no more of a line than its k largest entries.
 */
export function checkResultSize(matrix: BalancedMatrix, stop: EarlyStop, limit: SizeLimit): void {
  const mostTerms = Math.floor(limit.indices / matrix.order);
  if (mostTerms >= Math.min(matrix.order, stop.maxTerms)) return;
  if (mostTerms >= fullestLine(matrix).nonzeros) return;
  const best = bestCoverage(matrix, mostTerms);
  if (best >= toDouble(stop.coverage)) return;
  // A method takes more terms than this bound, so the advice leaves it room.
  throw tooLarge(matrix, limit, bestCoverage(matrix, Math.ceil(mostTerms / 10)));
}

/** All the terms in an array, unless they pass the limit. */
export function heldTerms(matrix: BalancedMatrix, terms: Iterable<Term>, limit: SizeLimit): Term[] {
  const held: Term[] = [];
  for (const term of terms) {
    if ((held.length + 1) * matrix.order > limit.indices) {
      const reached = held.reduce((total, one) => total.add(one.coefficient), new Fraction(0n));
      throw tooLarge(matrix, limit, toDouble(reached.div(matrix.lineSum)));
    }
    held.push(term);
  }
  return held;
}

function tooLarge({ order }: BalancedMatrix, limit: SizeLimit, withinReach: number): InputError {
  const mostTerms = Math.floor(limit.indices / order);
  const [terms, rows] = [mostTerms, order].map((count) => count.toLocaleString("en-US"));
  const coverage = roundedDown(withinReach);
  return new InputError(
    `the result is too large to ${limit.purpose}: it has more than ${terms} terms, of ${rows} rows each\n` +
      `  try ${limit.option("coverage", coverage)}: stops once the terms cover that share of the matrix\n` +
      `  try ${limit.option("maxTerms", Math.min(mostTerms, 1000))}: stops after that many terms`,
  );
}

/** A round share that is no larger, such as 0.999 or 0.04. */
function roundedDown(share: number): number {
  const nines = [0.9999, 0.999, 0.99].find((round) => round <= share);
  const [digits, exponent] = share.toExponential().split("e");
  return nines ?? Number(`${digits[0]}e${exponent}`);
}

/** No `count` terms cover a larger share than this. It only steers advice, so doubles will do. */
function bestCoverage(matrix: BalancedMatrix, count: number): number {
  const lineSum = integerLineSum(matrix);
  const wholes = lineSum <= Number.MAX_SAFE_INTEGER && wholesOf(matrix);
  const shareOf = (cell: number) =>
    wholes
      ? wholes[cell] / Number(lineSum)
      : toDouble(new Fraction(matrix.multiples[cell], lineSum));
  const { start, cells } = byColumns(matrix);
  let best = 1;
  const consider = (from: number, to: number, cellAt: (place: number) => number) => {
    if (to - from <= count) return;
    const shares = new Float64Array(to - from).map((_, index) => shareOf(cellAt(from + index)));
    const covered = shares
      .sort()
      .subarray(-count)
      .reduce((sum, share) => sum + share);
    // Some nonzero is left out, however little it is.
    best = Math.min(best, covered, 1 - Number.EPSILON);
  };
  for (let line = 0; line < matrix.order; line++) {
    consider(matrix.rowStart[line], matrix.rowStart[line + 1], (cell) => cell);
    consider(start[line], start[line + 1], (place) => cells[place]);
  }
  return best;
}
