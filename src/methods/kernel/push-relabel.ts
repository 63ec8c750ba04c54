import { FREE, type Side } from "./side.js";

/** Rows that still walk after so many times the longest distance are likely to go in circles. */
const DETOUR = 8;

/**
 * Enlarges a matching by push-relabel. The comments speak of free rows that look for free columns,
 * but the two sides may be passed either way round.
 *
 * A column's *label* estimates how many rows must move before the column can be given away: it is
 * 0 for a free column. A free row takes its column of least label, whose former row becomes free in
 * turn, so all the free rows walk towards free columns at once. Labels only steer. Whatever they
 * are, the result is a matching of usable entries that is no smaller than before.
 *
 * Each loop over all the lines is a method of its own, as V8 then compiles it once and early.
 */
export class PushRelabel {
  private readonly label: Int32Array;
  /** The label of a column from which no free column can be reached. */
  private readonly far: number;
  /** The free rows. */
  private readonly active: Int32Array;
  private activeCount = 0;
  /** The rows that the search from the free columns has reached, in order and as flags. */
  private readonly queue: Int32Array;
  private queued = 0;
  private readonly reached: Uint8Array;
  /** How many levels that search took. */
  private depth = 0;

  constructor(private readonly order: number) {
    this.far = order;
    this.label = new Int32Array(order);
    // Both lists are written one place past their end, which is faster than a branch.
    this.active = new Int32Array(order + 1);
    this.queue = new Int32Array(order + 1);
    this.reached = new Uint8Array(order);
  }

  /** Starts a round by listing the free rows, and returns how many there are. */
  listFree(rows: Side): number {
    return (this.activeCount = listFree(rows.mate, this.active));
  }

  /**
   * Sets the labels by a breadth-first search from the free columns. Returns the *stranded* rows:
   * the free ones from which no alternating path leads to a free column.
   */
  relabel(rows: Side, columns: Side): number[] {
    this.reached.fill(0);
    this.label.fill(this.far);
    this.queued = this.depth = 0;
    this.reachFromFree(columns);
    let unreached = this.activeCount;
    for (let next = 0; next < this.queued && unreached > 0;) {
      const levelEnd = this.queued;
      unreached -= this.labelLevel(rows, columns, next, ++this.depth);
      next = levelEnd;
    }
    if (unreached > 0) return unreachedOf(this.active, this.activeCount, this.reached);
    // The search stopped at the last free row, so the columns beyond it may be only a step further.
    clamp(this.label, this.depth + 1);
    return [];
  }

  /** Moves the free rows in turn, until none can move or the labels have grown stale. */
  push(rows: Side, columns: Side, patience: number): void {
    let pushesLeft = patience * this.order;
    let sweepsLeft = patience * DETOUR * (this.depth + 4);
    for (; this.activeCount > 0 && pushesLeft > 0 && sweepsLeft > 0; sweepsLeft--) {
      pushesLeft -= this.activeCount;
      this.activeCount = this.pushEach(rows, columns.mate);
    }
  }

  private reachFromFree(columns: Side): void {
    const { order, label } = this;
    const { mate } = columns;
    for (let column = 0; column < order; column++) {
      if (mate[column] !== FREE) continue;
      label[column] = 0;
      this.reachRowsOf(columns, column);
    }
  }

  /** Labels the columns of the rows that are queued from `next` on. Counts the free rows there. */
  private labelLevel({ mate }: Side, columns: Side, next: number, distance: number): number {
    const { label, queue, queued: levelEnd } = this;
    let free = 0;
    for (; next < levelEnd; next++) {
      const column = mate[queue[next]];
      free += column >>> 31;
      if (column === FREE) continue;
      label[column] = distance;
      this.reachRowsOf(columns, column);
    }
    return free;
  }

  private reachRowsOf({ start, end, across }: Side, column: number): void {
    const { queue, reached } = this;
    let { queued } = this;
    for (let slot = start[column], last = end[column]; slot < last; slot++) {
      const row = across[slot];
      queue[queued] = row;
      queued += 1 - reached[row];
      reached[row] = 1;
    }
    this.queued = queued;
  }

  /** Gives each free row its best column. Lists the rows that this displaces, and counts them. */
  private pushEach({ start, end, across, mate }: Side, rowOf: Int32Array): number {
    const { label, active, activeCount, far } = this;
    let displacedCount = 0;
    for (let index = 0; index < activeCount; index++) {
      const row = active[index];
      let best = FREE;
      let least = far;
      let second = far;
      // This finds the two least labels with masks, as branches here cannot be predicted. Among
      // equal labels the smallest entry wins, since zeroing more entries makes for fewer terms.
      for (let slot = end[row] - 1, first = start[row]; slot >= first; slot--) {
        const column = across[slot];
        const distance = label[column];
        const isLeast = (distance - least) >> 31;
        const loser = distance ^ ((distance ^ least) & isLeast);
        least ^= (distance ^ least) & isLeast;
        best ^= (column ^ best) & isLeast;
        second ^= (loser ^ second) & ((loser - second) >> 31);
      }
      if (best === FREE) continue;
      const displaced = rowOf[best];
      mate[row] = best;
      rowOf[best] = row;
      // To give this column away again, the row would have to move on to its second best.
      label[best] = Math.min(second + 1, far);
      if (displaced === FREE) continue;
      mate[displaced] = FREE;
      active[displacedCount++] = displaced;
    }
    return displacedCount;
  }
}

function listFree(mate: Int32Array, list: Int32Array): number {
  let count = 0;
  for (let line = 0; line < mate.length; line++) {
    list[count] = line;
    // Only FREE has its sign bit set.
    count += mate[line] >>> 31;
  }
  return count;
}

function unreachedOf(lines: Int32Array, count: number, reached: Uint8Array): number[] {
  const unreached: number[] = [];
  for (let index = 0; index < count; index++) {
    if (reached[lines[index]] === 0) unreached.push(lines[index]);
  }
  return unreached;
}

function clamp(values: Int32Array, most: number): void {
  for (let index = 0; index < values.length; index++) values[index] = Math.min(values[index], most);
}
