import type { Support } from "./support.js";

/** The cells of a support, listed column by column, and within a column from the top. */
export interface ColumnIndex {
  /** Column `j` has the places from `start[j]` up to `start[j + 1]`. */
  readonly start: Int32Array;
  /** The row at each place. */
  readonly rows: Int32Array;
  /** The cell at each place. */
  readonly cells: Int32Array;
}

/** Lists a support's cells by columns. Its rows may have their cells in any order. */
export function byColumns({ order, rowStart, columns }: Support): ColumnIndex {
  const start = startsOf(columns, order);
  const next = start.slice();
  const rows = new Int32Array(columns.length);
  const cells = new Int32Array(columns.length);
  const index = { start, rows, cells };
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      const place = next[columns[cell]]++;
      rows[place] = row;
      cells[place] = cell;
    }
  }
  return index;
}

/** Where each key would start, were the keys sorted. They are less than `range`. */
export function startsOf(keys: Int32Array, range: number): Int32Array {
  const start = countsOf(keys, range);
  for (let key = 0; key < range; key++) start[key + 1] += start[key];
  return start;
}

function countsOf(keys: Int32Array, range: number): Int32Array {
  const counts = new Int32Array(range + 1);
  for (let index = 0; index < keys.length; index++) counts[keys[index] + 1]++;
  return counts;
}
