/**
 * Decides which line sums are whole numbers that rounding has spoiled. Any sum is legal in an
 * assignment, so this is a judgement, and whoever calls it must show the user the outcome.
 */
import type Fraction from "fraction.js";
import { largest } from "../../core/exact.js";
import { roundingSteps } from "../../matrix/balancing/rounding.js";
import type { GivenMatrix } from "../../matrix/given/given-matrix.js";
import { sumsOfLines } from "../rectangular-matrix.js";

/** A line whose sum is not whole, but may have been. Amounts are multiples of the matrix's unit. */
export interface NearWhole {
  readonly line: number;
  readonly sum: bigint;
  /** The nearest whole number, which is at least 1: a rare entry is not an error. */
  readonly target: bigint;
  readonly tolerated: boolean;
}

/** What {@link nearWholeLines} found. */
export interface Suspects {
  readonly near: readonly NearWhole[];
  /** Sets of those lines to repair, from the likeliest reading of the matrix to the most cautious. */
  readonly readings: readonly (readonly NearWhole[])[];
  /** The largest change of an entry that rounding or the tolerance explains. */
  readonly cap: bigint;
}

/**
 * Rounding spoils the sum of three or more fractions at least one time in four. If this many such
 * lines are exactly whole, and no other line on their side is off, the entries look exact.
 */
const LINES_THAT_SHOW_EXACTNESS = 8;

/** Finds the lines that are within the tolerance of a whole sum, or within their entries' rounding. */
export function nearWholeLines(given: GivenMatrix, tolerance: Fraction): Suspects {
  const { height, multiples, decimals } = given;
  const one = given.unit.d;
  const isFraction = (entry: bigint) => entry > 0n && entry < one;
  // With one decimal, such as 0.3 three times, a sum of 0.9 is more likely meant than rounded.
  const steps = roundingSteps(given).map((step, cell) =>
    decimals >= 2 && isFraction(multiples[cell]) ? step : 0n,
  );
  const slacks = sumsOfLines(given, steps);
  const fractions = sumsOfLines(
    given,
    multiples.map((entry) => BigInt(isFraction(entry))),
  );
  const lines = sumsOfLines(given).map((sum, line) => {
    const target = largest([(2n * sum + one) / (2n * one), 1n]) * one;
    const error = sum % one === 0n ? 0n : sum > target ? sum - target : target - sum;
    const tolerated = 4n * error < one && tolerance.mul(target).gte(error);
    // A long line's worst case would explain any sum at all, so it counts up to a quarter only.
    const explained = 4n * error < one && 2n * error < slacks[line];
    return { line, sum, target, error, tolerated, near: tolerated || explained };
  });
  const spoiled = lines.filter(({ error, near }) => error > 0n && near);

  const [rows, columns] = [lines.slice(0, height), lines.slice(height)].map((side) => ({
    allNear: side.every(({ near }) => near),
    rounded: side.some(({ near, tolerated }) => near && !tolerated),
    exact:
      side.every(({ tolerated }) => tolerated) &&
      side.filter(({ line }) => fractions[line] >= 3n).length >= LINES_THAT_SHOW_EXACTNESS,
  }));
  const sidesOf = (line: number) => (line < height ? [rows, columns] : [columns, rows]);
  const likely = spoiled.filter(({ line, error, tolerated }) => {
    const [own, other] = sidesOf(line);
    if (tolerated) return true;
    if (20n * error > one) return own.allNear && other.rounded;
    return own.allNear || !other.exact;
  });
  const keeping = (keep: (line: number) => boolean) =>
    likely.filter(({ line, tolerated }) => tolerated || (sidesOf(line)[0].allNear && keep(line)));
  return {
    near: spoiled,
    readings: [
      likely,
      keeping(() => true),
      keeping((line) => line < height),
      keeping((line) => line >= height),
      keeping(() => false),
    ],
    cap: largest([0n, ...steps, ...spoiled.map((line) => (line.tolerated ? line.error : 0n))]),
  };
}
