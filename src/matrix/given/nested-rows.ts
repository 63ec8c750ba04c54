import { isBalancedMatrix, placeOf } from "../balanced-matrix.js";
import { exactText, type Numeric, toExact } from "../../core/exact.js";
import { at, described, InputError } from "../../core/input-error.js";
import { Entries } from "./entries.js";
import type { GivenMatrix } from "./given-matrix.js";

/** Reads an argument that has plain rows, or is a matrix of ours. `name` is what errors call it. */
export function givenFrom(rows: unknown, name: string): GivenMatrix {
  if (Array.isArray(rows)) return at(name, () => fromRows(rowArrays(rows)));
  if (!isBalancedMatrix(rows)) {
    throw new InputError(
      `${name} must be an array of rows, such as [[0.5, 0.5], [0.5, 0.5]], not ${described(rows)}`,
    );
  }
  const { order, rowStart, columns, multiples, unit } = rows;
  return {
    ...{ height: order, width: order, rowStart, columns, decimals: 0, significant: 0, repeats: 0 },
    multiples: multiples.map((multiple) => multiple * unit.n),
    unit: unit.div(unit.n),
  };
}

/** The rows, with each typed array as a plain one. */
export function rowArrays(rows: readonly unknown[]): Numeric[][] {
  const plain = (row: unknown) => (ArrayBuffer.isView(row) ? Array.from(row as Float64Array) : row);
  return rows.map(plain) as Numeric[][];
}

/** Reads an array of equally long rows, whose entries are numbers in any form. */
export function fromRows(rows: unknown): GivenMatrix {
  if (!Array.isArray(rows)) throw new InputError("a matrix must be an array of rows");
  const entries = new Entries(rows.length, Array.isArray(rows[0]) ? rows[0].length : 0);
  for (const [row, cells] of (rows as unknown[]).entries()) {
    if (!Array.isArray(cells)) {
      throw new InputError(`a matrix must be an array of rows, but row ${row + 1} is not an array`);
    }
    if (cells.length !== entries.width) throw ragged(row, cells.length, 0, entries.width);
    fillRow(entries, row, (column) => {
      const cell = cells[column] as Numeric;
      return typeof cell === "string" || typeof cell === "number" ? cell : exactText(toExact(cell));
    });
  }
  return entries.finish();
}

/** Adds the entries of one row, and names the position of any that is not a number. */
export function fillRow(
  entries: Entries,
  row: number,
  valueAt: (column: number) => string | number,
): void {
  let column = 0;
  try {
    for (; column < entries.width; column++) entries.add(row, column, valueAt(column));
  } catch (error) {
    at(placeOf(row, column), () => {
      throw error;
    });
  }
}

/** The error for two rows of different lengths. */
export function ragged(row: number, length: number, other: number, width: number): InputError {
  const entries = length === 1 ? "entry" : "entries";
  return new InputError(
    `the matrix is not square: row ${row + 1} has ${length} ${entries}, but row ${other + 1} has ${width}`,
  );
}

/** The error for a printout that has dots in place of some entries. */
export function elided(): InputError {
  return new InputError(
    'the printout leaves entries out ("..."); save the whole matrix, as numpy.savetxt does',
  );
}
