import type { Permutation } from "../matrix/permutation.js";
import type { Amount } from "./amounts.js";
import { SlotHeap } from "./slot-heap.js";
import type { SortedResidual } from "./sorted-residual.js";

const NONE = -1;

/**
 * A bottleneck matching of a residual, kept from one Greedy step to the next.
 *
 * Two invariants make it exact: every matched entry is at least `threshold`, and no perfect
 * matching has all its entries above `threshold`. Entries only shrink, so a step keeps the second.
 * The threshold falls only when a search is stuck: the rows that it reached then outnumber their
 * columns (a Hall violator), so every perfect matching uses an entry that leaves them.
 */
export class BottleneckMatching {
  threshold: Amount;
  /** The slot that each row is matched by. */
  private readonly slotOf: Int32Array;
  /** The row that each column is matched to. */
  private readonly rowOf: Int32Array;
  /** The rows that the current search has reached, in order. */
  private readonly queue: Int32Array;
  /** For each place in the queue, the place and the slot from which the search got there. */
  private readonly parent: Int32Array;
  private readonly parentSlot: Int32Array;
  /** For each place in the queue, the first slot that the search has not tried. */
  private readonly untried: Int32Array;
  private readonly reached: Uint8Array;
  private readonly frontier: SlotHeap;

  constructor(private residual: SortedResidual) {
    const { order, entries } = residual;
    this.threshold = entries[0];
    this.slotOf = new Int32Array(order).fill(NONE);
    this.rowOf = new Int32Array(order).fill(NONE);
    this.queue = new Int32Array(order);
    this.parent = new Int32Array(order);
    this.parentSlot = new Int32Array(order);
    this.untried = new Int32Array(order);
    this.reached = new Uint8Array(order);
    this.frontier = new SlotHeap(order);
  }

  /** Starts afresh on another residual of the same order. */
  restart(residual: SortedResidual): void {
    this.residual = residual;
    this.threshold = residual.entries[0];
    this.slotOf.fill(NONE);
    this.rowOf.fill(NONE);
  }

  /** Matches every row, after which `threshold` is the bottleneck. The residual must be nonzero. */
  complete(): void {
    const { order, rowStart, entries } = this.residual;
    for (let row = 0; row < order; row++) {
      if (entries[rowStart[row]] < this.threshold) this.threshold = entries[rowStart[row]];
    }
    for (let row = 0; row < order; row++) if (this.slotOf[row] === NONE) this.augment(row);
  }

  /** Exchanges a complete matching for another bottleneck permutation. */
  adopt(permutation: Permutation): void {
    const { rowStart, columns } = this.residual;
    permutation.forEach((column, row) => {
      this.slotOf[row] = columns.indexOf(column, rowStart[row]);
      this.rowOf[column] = row;
    });
  }

  /** Takes `threshold` times the matching from the residual, and returns the permutation. */
  subtract(): number[] {
    const { residual, slotOf, rowOf, threshold } = this;
    const permutation = new Array<number>(residual.order);
    for (let row = 0; row < residual.order; row++) {
      const column = (permutation[row] = residual.columns[slotOf[row]]);
      slotOf[row] = residual.reduce(row, slotOf[row], threshold);
      if (residual.entries[slotOf[row]] < threshold) slotOf[row] = rowOf[column] = NONE;
    }
    return permutation;
  }

  /** Matches one more row along a widest alternating path, found breadth first. */
  private augment(root: number): void {
    const { rowStart, columns, entries } = this.residual;
    const { rowOf, queue, parent, parentSlot, untried, reached, frontier } = this;
    let threshold = this.threshold;
    let size = 1;
    let scanned = 0;
    let inFrontier = 0;
    queue[0] = root;
    frontier.reset(entries);
    for (;;) {
      let place: number;
      let slot: number;
      if (scanned < size) {
        place = scanned++;
        slot = rowStart[queue[place]];
      } else {
        for (; inFrontier < size; inFrontier++) this.offer(inFrontier);
        place = frontier.topRow;
        slot = frontier.topSlot;
        frontier.pop();
        threshold = entries[slot];
      }
      const end = rowStart[queue[place] + 1];
      for (; slot < end && entries[slot] >= threshold; slot++) {
        const owner = rowOf[columns[slot]];
        if (owner === NONE) {
          this.threshold = threshold;
          for (let index = 1; index < size; index++) reached[queue[index]] = 0;
          return this.flip(place, slot);
        }
        if (reached[owner]) continue;
        reached[owner] = 1;
        parent[size] = place;
        parentSlot[size] = slot;
        queue[size++] = owner;
      }
      untried[place] = slot;
      if (place < inFrontier) this.offer(place);
    }
  }

  private offer(place: number): void {
    const slot = this.untried[place];
    if (slot < this.residual.rowStart[this.queue[place] + 1]) this.frontier.push(place, slot);
  }

  private flip(place: number, slot: number): void {
    for (;;) {
      const row = this.queue[place];
      this.slotOf[row] = slot;
      this.rowOf[this.residual.columns[slot]] = row;
      if (place === 0) return;
      slot = this.parentSlot[place];
      place = this.parent[place];
    }
  }
}
