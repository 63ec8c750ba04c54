/**
 * A matrix of plain decimals stays in typed arrays, as it was read. These functions answer the
 * common questions about any given matrix, and for such a one they make no bigint for each entry.
 */
import Fraction from "fraction.js";
import { toDouble } from "../../core/exact.js";
import { storedWholes, wholesOf, withLazyMultiples, withWholes } from "../wholes.js";
import type { Decimals } from "./decimals.js";
import { type GivenMatrix, upTo } from "./given-matrix.js";

/** All of a given matrix but its entries. */
export type Outline = Omit<GivenMatrix, "multiples">;

const decimalsOf = new WeakMap<GivenMatrix, Decimals>();

/** The matrix with these nonzero decimals in its cells. Its unit is 10^-`outline.decimals`. */
export function fromDecimals(outline: Outline, decimals: Decimals): GivenMatrix {
  const wholes = decimals.wholes(outline.decimals);
  if (wholes) return withWholes(outline, wholes);
  const given: GivenMatrix = withLazyMultiples(outline, () =>
    Array.from(upTo(decimals.length), multiplesIn(given)),
  );
  decimalsOf.set(given, decimals);
  return given;
}

/** A copy of all but the entries. Spreading the matrix itself would make its bigints. */
export function outlineOf(given: GivenMatrix): Outline {
  const { height, width, rowStart, columns, unit, decimals, significant, repeats } = given;
  return { height, width, rowStart, columns, unit, decimals, significant, repeats };
}

/** The multiples as doubles, unless one is too large for that. They must not be changed. */
export function givenWholes(given: GivenMatrix): Float64Array | undefined {
  return decimalsOf.has(given) ? undefined : wholesOf(given);
}

/** A function that gives the multiple in one cell, and makes no others. */
export function multiplesIn(given: GivenMatrix): (cell: number) => bigint {
  const [wholes, decimals] = [storedWholes(given), decimalsOf.get(given)];
  if (wholes) return (cell) => BigInt(wholes[cell]);
  if (!decimals) return (cell) => given.multiples[cell];
  const powers: bigint[] = [];
  return (cell) => {
    const shift = given.decimals + decimals.exponents[cell];
    return decimals.digitsAt(cell) * (powers[shift] ??= 10n ** BigInt(shift));
  };
}

/** The first cell that holds a negative entry, or -1. */
export function firstNegative(given: GivenMatrix): number {
  const signed = storedWholes(given) ?? decimalsOf.get(given)?.heads;
  if (!signed) return given.multiples.findIndex((multiple) => multiple < 0n);
  const cells = given.columns.length;
  for (let cell = 0; cell < cells; cell++) if (signed[cell] < 0) return cell;
  return -1;
}

/** The matrix of the entries' absolute values. */
export function absolute(given: GivenMatrix): GivenMatrix {
  const [wholes, decimals] = [storedWholes(given), decimalsOf.get(given)];
  if (wholes) return withWholes(outlineOf(given), wholes.map(Math.abs));
  if (decimals) return fromDecimals(outlineOf(given), decimals.absolute());
  return { ...given, multiples: given.multiples.map((one) => (one < 0n ? -one : one)) };
}

/** The double nearest to each entry, unless a nonzero is too large or too small to have one. */
export function nearestDoubles(given: GivenMatrix): Float64Array | undefined {
  const decimals = decimalsOf.get(given);
  if (decimals) return decimals.doubles();
  const { d } = given.unit;
  const divisor = Number(d);
  const wholes = divisor < Infinity && BigInt(divisor) === d ? wholesOf(given) : undefined;
  // Both operands are exact, so the one rounding gives the nearest double.
  if (wholes) return wholes.map((whole) => whole / divisor);
  const { multiples } = given;
  const doubles = Float64Array.from(multiples, (n) => toDouble(new Fraction(n, d)));
  const isLost = (value: number, cell: number) =>
    !Number.isFinite(value) || (value === 0 && multiples[cell] !== 0n);
  return doubles.some(isLost) ? undefined : doubles;
}

/** Whether no entry is a nonzero. */
export function isAllZeros(given: GivenMatrix): boolean {
  const multipleAt = multiplesIn(given);
  return given.columns.every((_, cell) => multipleAt(cell) === 0n);
}
