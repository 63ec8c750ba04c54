import { sortBy, upTo } from "../../given/given-matrix.js";
import type { Support } from "../../support.js";

/**
 * A matrix as a flow network. Its nodes are the lines: the rows, and then the columns. Each cell
 * gives an arc from its row to its column and one back. Flow from the row raises the entry, and
 * flow back lowers it.
 */
export interface Network {
  readonly order: number;
  /** The arcs that leave a line are those from `start[line]` up to `start[line + 1]`. */
  readonly start: Int32Array;
  /** The cell of each arc. */
  readonly cells: Int32Array;
  /** The line that each arc leads to. */
  readonly heads: Int32Array;
}

/** Changes that are under way. All are whole numbers below 2^53, so doubles hold them exactly. */
export interface Flow {
  /** How far each cell has been changed. */
  readonly changes: Float64Array;
  /** What each row still lacks, and what each column still has too much. */
  readonly excess: Float64Array;
}

/** The least and the greatest change that each cell may take. */
export interface Reach {
  readonly down: Float64Array;
  readonly up: Float64Array;
}

export function networkOf({ order, rowStart, columns }: Support): Network {
  const size = columns.length;
  const cells = new Int32Array(2 * size);
  cells.set(upTo(size));
  cells.set(sortBy(columns, order, upTo(size)), size);
  const start = new Int32Array(2 * order + 1);
  start.set(rowStart);
  const rows = new Int32Array(size);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      rows[cell] = row;
      start[order + columns[cell] + 1]++;
    }
  }
  for (let line = order; line < 2 * order; line++) start[line + 1] += start[line];
  const heads = new Int32Array(2 * size);
  for (let cell = 0; cell < size; cell++) {
    heads[cell] = order + columns[cell];
    heads[size + cell] = rows[cells[size + cell]];
  }
  return { order, start, cells, heads };
}

/**
 * Sets each line's distance, along arcs with room, from the lines that have an excess. With
 * `backwards` it is the distance to the lines that can take some. A line out of reach gets -1.
 *
 * @returns the lines that were reached, nearest first.
 */
export function measureDistances(
  { order, start, cells, heads }: Network,
  { changes, excess }: Flow,
  { down, up }: Reach,
  distances: Int32Array,
  backwards: boolean,
): Int32Array {
  const queue = new Int32Array(2 * order);
  let size = 0;
  for (let line = 0; line < 2 * order; line++) {
    const isOrigin = backwards ? excess[line] < 0 : excess[line] > 0;
    distances[line] = isOrigin ? 0 : -1;
    if (isOrigin) queue[size++] = line;
  }
  for (let index = 0; index < size; index++) {
    const line = queue[index];
    const limit = line < order === backwards ? down : up;
    for (let arc = start[line]; arc < start[line + 1]; arc++) {
      const other = heads[arc];
      if (distances[other] >= 0 || changes[cells[arc]] === limit[cells[arc]]) continue;
      distances[other] = distances[line] + 1;
      queue[size++] = other;
    }
  }
  return queue.subarray(0, size);
}
