import Fraction from "fraction.js";
import { exactText, gcd, largest, readable, toDouble, ZERO } from "../core/exact.js";
import { InputError, quoted } from "../core/input-error.js";
import { placeOf } from "../matrix/balanced-matrix.js";
import type { Labels } from "../matrix/balancing/loaded-matrix.js";
import { type GivenMatrix, lineSums } from "../matrix/given/given-matrix.js";

/**
 * The nonzeros of a matrix of any shape, row by row. Each is a *cell*, numbered from 0, and row
 * `i` has the cells from `rowStart[i]` up to `rowStart[i + 1]`. Its *lines* are numbered too: first
 * the rows, and then the columns.
 */
export interface RectangularCells {
  /** The number of rows. */
  readonly height: number;
  /** The number of columns. */
  readonly width: number;
  /** The first cell of each row, and at the end the number of cells. */
  readonly rowStart: Int32Array;
  /** The column of each cell, increasing within a row. */
  readonly columns: Int32Array;
  /** The entry of each cell, as a multiple of `unit`. */
  readonly multiples: readonly bigint[];
  /** A positive fraction that divides every entry. */
  readonly unit: Fraction;
}

/** An exact, sparse matrix of any shape. It is immutable, and prints as its rows. */
export class RectangularMatrix implements RectangularCells {
  readonly height: number;
  readonly width: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly multiples: readonly bigint[];
  /** One over the least common denominator of the entries. */
  readonly unit: Fraction;

  /** Drops the cells that hold zero, and reduces the others. @internal */
  constructor({ height, width, rowStart, columns, multiples, unit }: RectangularCells) {
    let divisor = unit.d;
    for (let cell = 0; cell < multiples.length && divisor > 1n; cell++) {
      divisor = gcd(multiples[cell], divisor);
    }
    const kept: bigint[] = [];
    const keptColumns = new Int32Array(multiples.length);
    this.rowStart = new Int32Array(height + 1);
    for (let row = 0; row < height; row++) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        if (multiples[cell] === 0n) continue;
        keptColumns[kept.length] = columns[cell];
        kept.push((multiples[cell] / divisor) * unit.n);
      }
      this.rowStart[row + 1] = kept.length;
    }
    this.height = height;
    this.width = width;
    this.columns = keptColumns.subarray(0, kept.length);
    this.multiples = kept;
    this.unit = new Fraction(1n, unit.d / divisor);
  }

  /** Every entry, zeros included, row by row. */
  toRows(): Fraction[][] {
    const { height, width, columns, multiples, unit } = this;
    const rows = Array.from({ length: height }, () => new Array<Fraction>(width).fill(ZERO));
    rowOfEachCell(this).forEach((row, cell) => {
      rows[row][columns[cell]] = unit.mul(multiples[cell]);
    });
    return rows;
  }

  /** The rows as exact strings. */
  toJSON(): string[][] {
    return this.toRows().map((row) => row.map(exactText));
  }

  /** The rows as JSON, which is how fast-check reports a failing matrix. */
  toString(): string {
    return JSON.stringify(this);
  }

  /** What Node's `console.log` shows. @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string[][] {
    return this.toJSON();
  }
}

/** The row that each cell lies in. */
export function rowOfEachCell({ height, rowStart, columns }: RectangularCells): Int32Array {
  const rows = new Int32Array(columns.length);
  for (let row = 0; row < height; row++) rows.fill(row, rowStart[row], rowStart[row + 1]);
  return rows;
}

/** Names a line in a message, counting from 1: `row 2` or `column 1`. */
export function lineName({ height }: Pick<RectangularCells, "height">, line: number): string {
  return line < height ? `row ${line + 1}` : `column ${line - height + 1}`;
}

/** The sums of the rows, and then those of the columns, of a value for each cell. */
export function sumsOfLines(matrix: RectangularCells, values = matrix.multiples): bigint[] {
  return lineSums(toGiven(matrix), values);
}

/** The matrix as a file of exact ratios would give it. */
export function toGiven(matrix: RectangularCells): GivenMatrix {
  const { height, width, rowStart, columns, multiples, unit } = matrix;
  return {
    height,
    width,
    rowStart,
    columns,
    multiples,
    unit,
    decimals: 0,
    significant: 0,
    repeats: 0,
  };
}

/** The largest sum of any row or column. */
export function largestLineSum(matrix: RectangularCells): Fraction {
  return matrix.unit.mul(largest(sumsOfLines(matrix)));
}

/** Refuses the first entry that `isWrong`, by its place and, where the file has them, its names. */
export function refuseEntry(
  matrix: GivenMatrix,
  isWrong: (multiple: bigint) => boolean,
  fault: string,
  labels?: Labels,
): void {
  const cell = matrix.multiples.findIndex(isWrong);
  if (cell < 0) return;
  const [row, column] = [rowOfEachCell(matrix)[cell], matrix.columns[cell]];
  const names = labels ? ` (${quoted(labels.rows[row])}, ${quoted(labels.columns[column])})` : "";
  const entry = matrix.unit.mul(matrix.multiples[cell]);
  const value = matrix.decimals > 0 ? toDouble(entry) : readable(entry);
  throw new InputError(`${placeOf(row, column)}${names} is ${value}, ${fault}`);
}
