import { allMatrices, type RowFilter } from "../matrix/all-matrices.js";
import type { SmallMatrix } from "../methods/small/small-matrix.js";
import { isCanonical } from "./canonical.js";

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
  for (const entries of allMatrices(order, lineSum, mayBeCanonical)) {
    if (isCanonical({ order, entries }, base)) yield { order, entries };
  }
}
