import { largest, smallest } from "../../core/exact.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";

/** The line sums that the matrix may have had before its entries were rounded, in half units. */
export interface RoundingRange {
  /** There is such a line sum only if `low < high`. */
  readonly low: bigint;
  readonly high: bigint;
  /** The most that rounding can have moved any one line. */
  readonly slack: bigint;
}

/**
 * The step to which each entry was rounded, in units; the entry may be off by half of it. A file
 * shows a fixed number of decimals or of significant digits, perhaps less trailing zeros, and the
 * step is the coarser of those two. Integers and ratios are not rounded, so their step is 0.
 */
export function roundingSteps(given: GivenMatrix): bigint[] {
  const { multiples, unit } = given;
  const lastPlace = lastPlaceOf(given);
  const wholeDigits = String(largest(multiples.concat(0n)) / unit.d).length;
  const significant = Math.max(given.significant, wholeDigits, 3);
  const stepOfLength: bigint[] = [];
  return multiples.map((multiple) => {
    const length = lastPlace && String(multiple / lastPlace).length;
    const hidden = Math.max(0, Number(length) - significant);
    return (stepOfLength[hidden] ??= lastPlace * 10n ** BigInt(hidden));
  });
}

function lastPlaceOf({ unit, decimals }: GivenMatrix): bigint {
  return decimals > 0 ? unit.d / 10n ** BigInt(decimals) : 0n;
}

/** The line sums from which every line of a square matrix is no further than rounding explains. */
export function roundingRange(given: GivenMatrix, sums: readonly bigint[]): RoundingRange {
  const { height, multiples, decimals } = given;
  const lastPlace = lastPlaceOf(given);
  const slacks = lineSums(given, roundingSteps(given));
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
