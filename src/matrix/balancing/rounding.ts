import { largest, smallest } from "../../core/exact.js";
import { Entries } from "../given/entries.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import { printedSingle } from "../given/numeral.js";

/** The line sums that the matrix may have had before its entries were rounded, in half units. */
export interface RoundingRange {
  /** There is such a line sum only if `low < high`. */
  readonly low: bigint;
  readonly high: bigint;
  /** The most that rounding can have moved any one line. */
  readonly slack: bigint;
}

/**
 * A file shows a fixed number of decimals or of significant digits, perhaps less trailing zeros,
 * so each entry may be off by half of the coarser of those two steps. An integer matrix is not
 * rounded, and neither is a matrix of ratios.
 */
export function roundingRange(given: GivenMatrix, sums: readonly bigint[]): RoundingRange {
  const { height, multiples, unit, decimals } = given;
  const lastPlace = decimals > 0 ? unit.d / 10n ** BigInt(decimals) : 0n;
  const wholeDigits = String(largest(multiples) / unit.d).length;
  const significant = Math.max(given.significant, wholeDigits, 3);
  const stepOfLength: bigint[] = [];
  const steps = multiples.map((multiple) => {
    const length = lastPlace && String(multiple / lastPlace).length;
    const hidden = Math.max(0, Number(length) - significant);
    return (stepOfLength[hidden] ??= lastPlace * 10n ** BigInt(hidden));
  });
  const slacks = lineSums(given, steps);
  // A zero may be a small entry that was rounded away. Counting at most one for each nonzero
  // keeps the zeros of a sparse matrix from explaining everything.
  const nonzeros = lineSums(given, new Array<bigint>(multiples.length).fill(1n));
  const lost = (line: number) =>
    decimals < 2 ? 0n : lastPlace * smallest([nonzeros[line], BigInt(height) - nonzeros[line]]);
  return {
    low: largest(sums.map((sum, line) => 2n * sum - slacks[line])),
    high: smallest(sums.map((sum, line) => 2n * sum + slacks[line] + lost(line))),
    slack: largest(slacks),
  };
}

/**
 * `numpy.savetxt` writes 0.333 as 3.330000000000000182e-01. Where a file shows floats in full,
 * this gives the shortest decimals that stand for them, whose digits are the ones that count.
 */
export function withoutBinaryNoise(given: GivenMatrix): GivenMatrix {
  const { height, width, rowStart, columns, multiples, unit, decimals, significant } = given;
  if (significant < 16 || significant > 21 || unit.d !== 10n ** BigInt(decimals)) return given;
  const doubles = Float64Array.from(multiples, (multiple) => Number(`${multiple}e-${decimals}`));
  if (doubles.some((double, cell) => double === Infinity || (double === 0 && multiples[cell] > 0n)))
    return given;
  const singles = doubles.every((double) => Math.fround(double) === double);
  const entries = new Entries(height, width);
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      entries.add(row, columns[cell], singles ? printedSingle(doubles[cell]) : doubles[cell]);
    }
  }
  const short = entries.finish();
  return short.decimals > 0 ? short : given;
}
