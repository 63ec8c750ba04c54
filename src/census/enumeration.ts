import type { SmallMatrix } from "../methods/small/small-matrix.js";
import { isCanonical } from "./canonical.js";

/** Sees the rows so far, each time one is complete, and says whether to go on from them. */
type RowFilter = (entries: readonly number[], row: number) => boolean;

/** Every balanced integer matrix of an order and line sum, in falling lexicographic order. */
export function* allMatrices(
  order: number,
  lineSum: number,
  accept: RowFilter = () => true,
): Generator<SmallMatrix> {
  const entries = new Array<number>(order * order).fill(0);
  function* fromRow(row: number, room: readonly number[]): Generator<SmallMatrix> {
    if (row === order) return void (yield { order, entries: [...entries] });
    for (const values of rowsWithin(room, lineSum)) {
      values.forEach((value, column) => (entries[row * order + column] = value));
      if (!accept(entries, row)) continue;
      const left = room.map((sum, column) => sum - values[column]);
      yield* fromRow(row + 1, left);
    }
  }
  yield* fromRow(0, new Array<number>(order).fill(lineSum));
}

/** The rows of a sum that fit the room left in each column. */
function rowsWithin(room: readonly number[], sum: number): number[][] {
  const rows: number[][] = [];
  const row = [...room];
  const fill = (column: number, left: number, roomLeft: number): void => {
    if (column === room.length) return void rows.push([...row]);
    const later = roomLeft - room[column];
    for (let value = Math.min(left, room[column]); value >= Math.max(0, left - later); value--) {
      row[column] = value;
      fill(column + 1, left - value, later);
    }
  };
  const allRoom = room.reduce((total, value) => total + value);
  fill(0, sum, allRoom);
  return rows;
}

/** One of `shards` disjoint parts of a set of classes. */
export interface Shard {
  readonly shard: number;
  readonly shards: number;
}

/** One matrix from each class under row order, column order and transposition. */
export function* classes(
  order: number,
  lineSum: number,
  { shard, shards }: Shard = { shard: 0, shards: 1 },
): Generator<SmallMatrix> {
  const base = lineSum + 1;
  const codeOf = (values: number[]) => values.reduce((code, value) => code * base + value);
  const codes: number[] = [];
  let starts = 0;

  // In the largest of a class, rows and columns fall, and no row can be ordered to beat the first.
  const mayBeCanonical: RowFilter = (entries, row) => {
    const values = entries.slice(row * order, (row + 1) * order);
    codes[row] = codeOf(values);
    if (row > 0 && codes[row] > codes[row - 1]) return false;
    for (let column = 1; column < order; column++) {
      let cell = column;
      while (cell < row * order && entries[cell] === entries[cell - 1]) cell += order;
      if (entries[cell] > entries[cell - 1]) return false;
    }
    if (codeOf(values.sort((a, b) => b - a)) > codes[0]) return false;
    return row !== Math.min(1, order - 1) || starts++ % shards === shard;
  };
  for (const matrix of allMatrices(order, lineSum, mayBeCanonical)) {
    if (isCanonical(matrix, base)) yield matrix;
  }
}
