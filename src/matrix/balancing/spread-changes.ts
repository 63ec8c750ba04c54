import { type GivenMatrix, lineSums, sortBy, upTo } from "../given/given-matrix.js";

/** No change or shortfall exceeds this, so that sums of two are exact in doubles. */
const LARGEST_BOUND = 2 ** 51;

/**
 * Finds whole changes to the cells that bring every line to `target`. A bound on their size is
 * doubled until a flow exists or it has reached `cap`, so the largest change is under twice the
 * least possible. Under each bound, entries become zero only if they must.
 *
 * @returns the change of each cell, or the lines (rows, then columns) that cannot be served.
 */
export function spreadChanges(
  matrix: GivenMatrix,
  target: bigint,
  cap: bigint,
  firstBound = 1n,
): { changes: Float64Array } | { stuck: number[] } {
  const network = new Network(matrix);
  const { height: order } = matrix;
  const flow = {
    changes: new Float64Array(matrix.multiples.length),
    excess: Float64Array.from(lineSums(matrix), (sum, line) =>
      Number(line < order ? target - sum : sum - target),
    ),
  };
  // A line cannot do better than to share its shortfall evenly.
  const even = (line: number) =>
    Math.ceil(Math.abs(flow.excess[line]) / (network.degree(line) || 1));
  let bound = flow.excess.reduce((most, _, line) => Math.max(most, even(line)), 1);
  if (firstBound > 1n) bound = Number(firstBound);
  for (; ; bound = Math.min(2 * bound, LARGEST_BOUND)) {
    if (network.saturate(flow, bound, 1)) return flow;
    const zeroing = { changes: flow.changes.slice(), excess: flow.excess.slice() };
    if (network.saturate(zeroing, bound, 0)) return zeroing;
    if (bound >= cap || bound === LARGEST_BOUND) return { stuck: network.smallerSideOfCut() };
  }
}

interface Flow {
  readonly changes: Float64Array;
  /** What each row still lacks, and what each column still has too much. */
  readonly excess: Float64Array;
}

/** Lines are nodes. Flow from a row to a column raises their cell, and flow back lowers it. */
class Network {
  private readonly order: number;
  private readonly values: Float64Array;
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;
  /** The cells of each line are `cells[start[line]]` up to `cells[start[line + 1]]`. */
  private readonly start: Int32Array;
  private readonly cells: Int32Array;
  private readonly level: Int32Array;

  constructor({ height: order, rowStart, columns, multiples }: GivenMatrix) {
    const size = multiples.length;
    this.order = order;
    this.columns = columns;
    this.values = Float64Array.from(multiples, Number);
    this.level = new Int32Array(2 * order);
    this.rows = new Int32Array(size);
    for (let row = 0; row < order; row++) this.rows.fill(row, rowStart[row], rowStart[row + 1]);
    this.cells = new Int32Array(2 * size);
    this.cells.set(upTo(size));
    this.cells.set(sortBy(columns, order, upTo(size)), size);
    this.start = new Int32Array(2 * order + 1);
    this.start.set(rowStart);
    for (const column of columns) this.start[order + column + 1]++;
    for (let line = order; line < 2 * order; line++) this.start[line + 1] += this.start[line];
  }

  degree(line: number): number {
    return this.start[line + 1] - this.start[line];
  }

  /** Dinic's algorithm, with changes within ±`bound` and entries at least `floor`. True if done. */
  saturate({ changes, excess }: Flow, bound: number, floor: number): boolean {
    const { order, start, cells, level, values } = this;
    const room = (line: number, cell: number) => {
      if (values[cell] === 0) return 0;
      if (line < order) return bound - changes[cell];
      return changes[cell] + Math.min(bound, values[cell] - floor);
    };
    while (this.layer(excess, room)) {
      const next = start.slice();
      const cellOf = (line: number) => cells[next[line]];
      for (let source = 0; source < 2 * order; source++) {
        const path = [source];
        while (excess[source] > 0 && path.length > 0) {
          const line = path[path.length - 1];
          if (excess[line] < 0) {
            path.pop();
            let amount = Math.min(excess[source], -excess[line]);
            for (const from of path) amount = Math.min(amount, room(from, cellOf(from)));
            for (const from of path) changes[cellOf(from)] += from < order ? amount : -amount;
            excess[source] -= amount;
            excess[line] += amount;
            path.length = 1;
          } else if (next[line] === start[line + 1]) {
            level[line] = -1;
            path.pop();
          } else {
            const other = this.across(line, cellOf(line));
            if (level[other] === level[line] + 1 && room(line, cellOf(line)) > 0) path.push(other);
            else next[line]++;
          }
        }
      }
    }
    return excess.every((amount) => amount === 0);
  }

  /** After a failure: the lines that the remaining excess reaches, or else all the others. */
  smallerSideOfCut(): number[] {
    const lines = [...this.level.keys()];
    const reached = lines.filter((line) => this.level[line] >= 0);
    return reached.length <= this.order ? reached : lines.filter((line) => this.level[line] < 0);
  }

  private across(line: number, cell: number): number {
    return line < this.order ? this.order + this.columns[cell] : this.rows[cell];
  }

  /** Sets each line's distance from the excess. True if that reaches a line that can take some. */
  private layer(excess: Float64Array, room: (line: number, cell: number) => number): boolean {
    const { start, cells, level } = this;
    const queue = [...excess.keys()].filter((line) => excess[line] > 0);
    level.fill(-1);
    for (const line of queue) level[line] = 0;
    for (const line of queue) {
      for (let arc = start[line]; arc < start[line + 1]; arc++) {
        const other = this.across(line, cells[arc]);
        if (level[other] >= 0 || room(line, cells[arc]) <= 0) continue;
        level[other] = level[line] + 1;
        queue.push(other);
      }
    }
    return queue.some((line) => excess[line] < 0);
  }
}
