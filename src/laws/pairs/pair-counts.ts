/** What the laws of assignments and demands count and add up, all in whole numbers. */
import Fraction from "fraction.js";
import { commonDenominator, numeratorOver } from "../../core/exact.js";
import type { Pair } from "../../problems/pair-term.js";
import { rowOfEachCell, sumsOfLines } from "../../problems/rectangular-matrix.js";
import type { Judgement, Violation } from "../law.js";
import type { PairClaim } from "./pair-law.js";

/** How the laws of each term treat rounding, for their `underTolerance`. */
export const DUST_IS_LEFT_OUT = "Terms of at most nε are left out, where n is the longer side.";

/** Whether a pair names a row and a column that the matrix has. */
export function isInMatrix({ matrix }: PairClaim, [row, column]: Pair): boolean {
  const isIndex = (index: number, size: number) =>
    Number.isInteger(index) && index >= 0 && index < size;
  return isIndex(row, matrix.height) && isIndex(column, matrix.width);
}

/** One number for each position, increasing row by row. */
export function pairKey({ matrix }: PairClaim, [row, column]: Pair): number {
  return row * matrix.width + column;
}

/** The nonzero entries, as multiples of the unit, by the keys of their positions. */
export function entriesByKey(claim: PairClaim): Map<number, bigint> {
  const { columns, multiples } = claim.matrix;
  const rows = rowOfEachCell(claim.matrix);
  return new Map(
    multiples.map((entry, cell) => [pairKey(claim, [rows[cell], columns[cell]]), entry]),
  );
}

/** A check that is undecided unless every pair is inside the matrix. */
export function whenInside(check: (claim: PairClaim) => Judgement) {
  return (claim: PairClaim): Judgement =>
    claim.terms.every(({ pairs }) => pairs.every((pair) => isInMatrix(claim, pair)))
      ? check(claim)
      : "undecided";
}

/** The first fault in a term that counts. Padding and rounding dust do not count. */
export function inEachTerm(
  { matrix, terms, slack }: PairClaim,
  faultIn: (pairs: readonly Pair[]) => Violation | undefined,
): Judgement {
  const dust = slack.mul(Math.max(matrix.height, matrix.width));
  for (const [step, { coefficient, pairs }] of terms.entries()) {
    const fault = coefficient.gt(dust) && faultIn(pairs);
    if (fault) return { ...fault, message: `term ${step + 1} ${fault.message}`, step };
  }
  return "passed";
}

/** The fewest and the most pairs that a line may have in a term, and the reason. */
interface Limits {
  readonly least?: number;
  readonly most?: number;
  readonly because: string;
}

/** A check that each term keeps each row and column within the limits that its sum sets. */
export function onEachLine(limitsFor: (sum: Fraction) => Limits) {
  return whenInside((claim) => {
    const { height, unit } = claim.matrix;
    const limits = sumsOfLines(claim.matrix).map((sum) => limitsFor(unit.mul(sum)));
    const counts = new Int32Array(limits.length);
    return inEachTerm(claim, (pairs) => {
      counts.fill(0);
      for (const [row, column] of pairs) {
        counts[row]++;
        counts[height + column]++;
      }
      const line = limits.findIndex(
        ({ least = 0, most = Infinity }, line) => counts[line] < least || counts[line] > most,
      );
      if (line < 0) return undefined;
      const [{ least = 0, most, because }, count] = [limits[line], counts[line]];
      const [side, index] = line < height ? ["row", line] : ["column", line - height];
      return {
        message: `has ${count} pair${count === 1 ? "" : "s"} in ${side} ${index + 1}, but ${because}`,
        [side]: index,
        expected: String(count < least ? least : most),
        found: String(count),
      };
    });
  });
}

/**
 * The first position at which the terms fall short of the matrix by more than the slack or, unless
 * that is allowed, exceed it by more.
 */
export function firstMismatch(claim: PairClaim, { mayExceed }: { mayExceed: boolean }) {
  const { matrix, terms } = claim;
  const denominator = commonDenominator([matrix.unit, ...terms.map((term) => term.coefficient)]);
  const unit = numeratorOver(matrix.unit, denominator);
  const slack = (claim.slack.n * denominator) / claim.slack.d;
  const sums = new Map<number, bigint>();
  for (const { coefficient, pairs } of terms) {
    const weight = numeratorOver(coefficient, denominator);
    for (const pair of pairs) {
      const key = pairKey(claim, pair);
      sums.set(key, (sums.get(key) ?? 0n) + weight);
    }
  }
  const entries = entriesByKey(claim);
  for (const key of Float64Array.from([...entries.keys(), ...sums.keys()]).sort()) {
    const [entry, sum] = [(entries.get(key) ?? 0n) * unit, sums.get(key) ?? 0n];
    if (entry - sum <= slack && (mayExceed || sum - entry <= slack)) continue;
    return {
      row: Math.floor(key / matrix.width),
      column: key % matrix.width,
      entry: new Fraction(entry, denominator),
      sum: new Fraction(sum, denominator),
    };
  }
  return undefined;
}
