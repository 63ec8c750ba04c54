import { byColumns } from "../by-columns.js";
import type { Support } from "../support.js";

const FREE = -1;

/** Lines of one side whose nonzeros all lie in fewer lines of the other side. Both are sorted. */
export interface HallViolator {
  readonly side: "row" | "column";
  readonly lines: readonly number[];
  readonly across: readonly number[];
}

/** The row of each column in a permutation of the support, or else a small proof that it has none. */
export function perfectMatching(support: Support): Int32Array | HallViolator {
  const { columnOf, rowOf } = maximumMatching(support);
  if (!rowOf.includes(FREE)) return rowOf;
  const { start, rows } = byColumns(support);
  const transposed = { order: support.order, rowStart: start, columns: rows };
  const ofRows = violatorFrom(support, columnOf, rowOf);
  const ofColumns = violatorFrom(transposed, rowOf, columnOf);
  return ofRows.lines.length <= ofColumns.lines.length
    ? { side: "row", ...ofRows }
    : { side: "column", ...ofColumns };
}

/** In each phase, all the free rows grow disjoint trees, each until it meets a free column. */
function maximumMatching({ order, rowStart, columns }: Support) {
  const columnOf = new Int32Array(order).fill(FREE);
  const rowOf = new Int32Array(order).fill(FREE);
  const [queue, rootOf, reachedFrom] = [0, 0, 0].map(() => new Int32Array(order));
  // The diagonal is taken first, because most matrices from applications have all of it.
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      if (columns[cell] === row) columnOf[row] = rowOf[row] = row;
    }
  }
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    reachedFrom.fill(FREE);
    let queued = 0;
    for (let row = 0; row < order; row++) {
      if (columnOf[row] === FREE) queue[queued++] = rootOf[row] = row;
    }
    for (let next = 0; next < queued; next++) {
      const row = queue[next];
      const root = rootOf[row];
      for (let cell = rowStart[row]; cell < rowStart[row + 1] && columnOf[root] === FREE; cell++) {
        let column = columns[cell];
        if (reachedFrom[column] !== FREE) continue;
        reachedFrom[column] = row;
        if (rowOf[column] !== FREE) {
          rootOf[(queue[queued++] = rowOf[column])] = root;
          continue;
        }
        for (hasGrown = true; column !== FREE;) {
          const mover = (rowOf[column] = reachedFrom[column]);
          const freed = columnOf[mover];
          columnOf[mover] = column;
          column = freed;
        }
      }
    }
  }
  return { columnOf, rowOf };
}

/** The rows that alternating paths reach from the emptiest free row, and their columns. */
function violatorFrom({ rowStart, columns }: Support, columnOf: Int32Array, rowOf: Int32Array) {
  const nonzeros = (row: number) => rowStart[row + 1] - rowStart[row];
  const free = [...columnOf.keys()].filter((row) => columnOf[row] === FREE);
  const lines = [free.reduce((best, row) => (nonzeros(row) < nonzeros(best) ? row : best))];
  const across = new Set<number>();
  for (const row of lines) {
    for (const column of columns.subarray(rowStart[row], rowStart[row + 1])) {
      if (!across.has(column)) lines.push(rowOf[column]);
      across.add(column);
    }
  }
  const increasing = (a: number, b: number) => a - b;
  return { lines: lines.sort(increasing), across: [...across].sort(increasing) };
}
