import Fraction from "fraction.js";
import {
  commonDenominator,
  exactText,
  gcd,
  type Numeric,
  numeratorOver,
  readable,
  toExact,
  ZERO,
} from "../core/exact.js";
import { at, described, InputError, isArray } from "../core/input-error.js";
import { cellAt, positionOf, restrict, type Support } from "./support.js";
import { storedWholes, withWholes } from "./wholes.js";
import { PrintsAsRows } from "./printing.js";

/** A sparse square matrix whose entries are whole multiples of one fraction. */
export interface ScaledMatrix extends Support {
  /** The entry of each cell, as a multiple of `unit`. */
  readonly multiples: readonly bigint[];
  /** A positive fraction that divides every entry. */
  readonly unit: Fraction;
}

/**
 * A square, nonnegative matrix whose rows and columns all have one sum. It is immutable, sparse
 * and exact: no cell holds a zero, and `unit` is the entries' greatest common divisor, so
 * `multiples` is the matrix in lowest integer terms. Make one with {@link balancedMatrix}.
 * `console.log` and `JSON.stringify` show it as its rows.
 */
export interface BalancedMatrix extends ScaledMatrix {
  /** The sum of each row and column. Only the last residual of a run has line sum zero. */
  readonly lineSum: Fraction;
}

/**
 * Makes a matrix from its rows, reading each entry with {@link toExact}.
 *
 * @throws {@link InputError} naming the row or column, unless the matrix is square, nonnegative
 * and exactly balanced with a positive line sum.
 * @example
 * ```ts
 * const matrix = balancedMatrix([["1/3", "2/3"], ["2/3", "1/3"]]);
 * matrix.lineSum.toFraction(); // "1"
 * ```
 */
export function balancedMatrix(rows: readonly (readonly Numeric[])[]): BalancedMatrix {
  if (!isArray(rows)) {
    throw new InputError(`a matrix must be an array of rows, not ${described(rows)}`);
  }
  const order = rows.length;
  const rowStart = new Int32Array(order + 1);
  const columns: number[] = [];
  const values: Fraction[] = [];
  for (const [row, entries] of rows.entries()) {
    if (!isArray(entries)) throw new InputError(`row ${row + 1} is not an array`);
    if (entries.length !== order) {
      throw new InputError(
        `the matrix is not square: it has ${order} rows, but row ${row + 1} has ${entries.length} entries`,
      );
    }
    for (const [column, given] of entries.entries()) {
      const value = at(placeOf(row, column), () => toExact(given));
      if (value.n === 0n) continue;
      columns.push(column);
      values.push(value);
    }
    rowStart[row + 1] = columns.length;
  }
  const denominator = commonDenominator(values);
  return balancedFromSparse({
    order,
    rowStart,
    columns: Int32Array.from(columns),
    multiples: values.map((value) => numeratorOver(value, denominator)),
    unit: new Fraction(1n, denominator),
  });
}

/** Checks a sparse matrix as {@link balancedMatrix} does. Cells may hold zeros. */
export function balancedFromSparse(matrix: ScaledMatrix): BalancedMatrix {
  const { order, unit } = matrix;
  if (order === 0) throw new InputError("the matrix is empty");
  checkSigns(matrix);
  const sums = lineSums(matrix);
  if (sums.some((total) => total !== sums[0])) throw imbalance(sums, unit);
  return inCanonicalForm(matrix, unit.mul(sums[0]));
}

/** Refuses a matrix that has a negative entry, or no positive one. */
export function checkSigns(matrix: ScaledMatrix): void {
  const { multiples, unit } = matrix;
  const negative = multiples.findIndex((multiple) => multiple < 0n);
  if (negative >= 0) {
    const { row, column } = positionOf(matrix, negative);
    const value = readable(unit.mul(multiples[negative]));
    throw new InputError(`${placeOf(row, column)} is negative: ${value}`);
  }
  if (multiples.every((multiple) => multiple === 0n)) {
    throw new InputError("every entry is zero; the line sum must be positive");
  }
}

/** The sums of a nonnegative matrix's rows, and then those of its columns. */
function lineSums({ order, rowStart, columns, multiples }: ScaledMatrix): bigint[] {
  // Doubles are much faster, and a sum that ends below 2^53 was never rounded on the way.
  const doubles = new Float64Array(2 * order);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      const entry = Number(multiples[cell]);
      doubles[row] += entry;
      doubles[order + columns[cell]] += entry;
    }
  }
  if (doubles.every(Number.isSafeInteger)) return Array.from(doubles, (sum) => BigInt(sum));
  const sums = new Array<bigint>(2 * order).fill(0n);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      sums[row] += multiples[cell];
      sums[order + columns[cell]] += multiples[cell];
    }
  }
  return sums;
}

/** Blames the line that is furthest from the median sum. */
function imbalance(sums: readonly bigint[], unit: Fraction): InputError {
  const order = sums.length / 2;
  const median = sums.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0))[order];
  const distance = (line: number) => (sums[line] - median) ** 2n;
  const worst = sums.reduce((far, _, line) => (distance(line) > distance(far) ? line : far), 0);
  const describe = (line: number) =>
    `${line < order ? "row" : "column"} ${(line % order) + 1} sums to ${readable(unit.mul(sums[line]))}`;
  return new InputError(
    `the matrix is not balanced: ${describe(worst)}, but ${describe(sums.indexOf(median))}`,
  );
}

/** Drops the zeros and the common divisor of a matrix that is known to be balanced. */
export function inCanonicalForm(matrix: ScaledMatrix, lineSum: Fraction): BalancedMatrix {
  let { multiples, unit } = matrix;
  let support: Support = matrix;
  if (multiples.includes(0n)) {
    support = restrict(matrix, (cell) => matrix.multiples[cell] !== 0n);
    multiples = multiples.filter((multiple) => multiple !== 0n);
  }
  let divisor = 0n;
  for (let cell = 0; cell < multiples.length && divisor !== 1n; cell++) {
    divisor = gcd(multiples[cell], divisor);
  }
  if (divisor > 1n) {
    multiples = multiples.map((multiple) => multiple / divisor);
    unit = unit.mul(divisor);
  }
  return assembled(support, multiples, unit, lineSum);
}

/** Puts a matrix together from parts that are in canonical form. Its multiples may be doubles. */
export function assembled(
  { order, rowStart, columns }: Support,
  multiples: readonly bigint[] | Float64Array,
  unit: Fraction,
  lineSum: Fraction,
): BalancedMatrix {
  const base = Object.assign(new PrintsAsRows(), { order, rowStart, columns, unit, lineSum });
  return multiples instanceof Float64Array
    ? withWholes(base, multiples)
    : Object.assign(base, { multiples });
}

/** A matrix times a positive factor. */
export function multiplied(matrix: BalancedMatrix, factor: Fraction): BalancedMatrix {
  const multiples = storedWholes(matrix) ?? matrix.multiples;
  return assembled(matrix, multiples, matrix.unit.mul(factor), matrix.lineSum.mul(factor));
}

/** Names a position in a message, counting from 1. */
export function placeOf(row: number, column: number): string {
  return `row ${row + 1}, column ${column + 1}`;
}

/** The entry at a position, counting from 0. */
export function entry(matrix: BalancedMatrix, row: number, column: number): Fraction {
  const cell = cellAt(matrix, row, column);
  return cell < 0 ? ZERO : matrix.unit.mul(matrix.multiples[cell]);
}

/** Whether nothing is left of a residual. */
export function isZero(matrix: BalancedMatrix): boolean {
  return matrix.columns.length === 0;
}

/** Every entry, zeros included, row by row. */
export function toRows(matrix: BalancedMatrix): Fraction[][] {
  return tabulate(matrix.order, (row, column) => entry(matrix, row, column));
}

/** The rows as exact strings. */
export function matrixToJson(matrix: BalancedMatrix): string[][] {
  return toRows(matrix).map((row) => row.map(exactText));
}

/** The rows of the matrix in lowest integer terms. */
export function integerRows(matrix: BalancedMatrix): bigint[][] {
  return tabulate(
    matrix.order,
    (row, column) => matrix.multiples[cellAt(matrix, row, column)] ?? 0n,
  );
}

/** The line sum of the matrix in lowest integer terms. */
export function integerLineSum(matrix: BalancedMatrix): bigint {
  return matrix.lineSum.div(matrix.unit).n;
}

/** The square table whose value at each position is `valueAt(row, column)`. */
export function tabulate<T>(order: number, valueAt: (row: number, column: number) => T): T[][] {
  return Array.from({ length: order }, (_, row) =>
    Array.from({ length: order }, (_, column) => valueAt(row, column)),
  );
}

/** Whether a value is a {@link BalancedMatrix}, as opposed to plain rows or anything else. */
export function isBalancedMatrix(given: unknown): given is BalancedMatrix {
  const { rowStart, columns, unit, lineSum } = (given ?? {}) as Partial<BalancedMatrix>;
  return (
    ArrayBuffer.isView(rowStart) &&
    ArrayBuffer.isView(columns) &&
    typeof unit?.mul === "function" &&
    typeof lineSum?.mul === "function"
  );
}
