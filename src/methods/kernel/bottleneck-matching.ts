import type { Permutation } from "../../matrix/permutation.js";
import type { Amount } from "./amounts.js";
import { SlotHeap } from "./slot-heap.js";
import type { SortedResidual } from "./sorted-residual.js";

const NONE = -1;

/**
 * A bottleneck matching of a residual, kept from one Greedy step to the next.
 *
 * Two invariants make it exact: every matched entry is at least `threshold`, and no perfect
 * matching has all its entries above `threshold`. Entries only shrink, so a step keeps the second.
 * The threshold falls only for a Hall violator: a row with no entry that reaches it, or the rows
 * of a stuck search, which outnumber their columns. Every perfect matching then uses one of their
 * untried entries, and the threshold becomes the largest of those.
 */
export class BottleneckMatching {
  threshold: Amount;
  /** How many rows all the searches so far have reached. */
  searched = 0;
  /** The slot that each row is matched by. */
  private readonly slotOf: Int32Array;
  /** The row that each column is matched to. */
  private readonly rowOf: Int32Array;
  /** The rows that the current search has reached, in order. */
  private readonly queue: Int32Array;
  private queued = 0;
  /** For each place in the queue, the place and the slot from which the search got there. */
  private readonly parent: Int32Array;
  private readonly parentSlot: Int32Array;
  /** For each place in the queue, the first slot that the search has not tried. */
  private readonly untried: Int32Array;
  private readonly reached: Uint8Array;
  private readonly frontier: SlotHeap;

  constructor(private residual: SortedResidual) {
    const { order } = residual;
    this.threshold = residual.lineSum;
    this.slotOf = new Int32Array(order).fill(NONE);
    this.rowOf = new Int32Array(order).fill(NONE);
    this.queue = new Int32Array(order + 1);
    this.parent = new Int32Array(order + 1);
    this.parentSlot = new Int32Array(order + 1);
    this.untried = new Int32Array(order);
    this.reached = new Uint8Array(order);
    this.frontier = new SlotHeap(order);
  }

  /** Starts afresh on another residual of the same order. */
  restart(residual: SortedResidual): void {
    this.residual = residual;
    this.threshold = residual.lineSum;
    this.slotOf.fill(NONE);
    this.rowOf.fill(NONE);
  }

  /**
   * Matches every row, after which `threshold` is the bottleneck. The residual must be nonzero.
   * It gives up and returns false once `searched` has passed `maxSearched`.
   */
  complete(maxSearched = Infinity): boolean {
    const { residual, slotOf } = this;
    this.threshold = residual.leastLargest(this.threshold);
    this.matchDirectly();
    for (let row = slotOf.indexOf(NONE); row >= 0; row = slotOf.indexOf(NONE, row)) {
      if (this.searched > maxSearched) return false;
      this.augment(row);
    }
    return true;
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
    const { order, columns, entries } = residual;
    const permutation = new Array<number>(order);
    residual.lowerLineSum(threshold);
    for (let row = 0; row < order; row++) {
      const column = (permutation[row] = columns[slotOf[row]]);
      slotOf[row] = residual.take(threshold, row, slotOf[row]);
      if (entries[slotOf[row]] < threshold) slotOf[row] = rowOf[column] = NONE;
    }
    return permutation;
  }

  /**
   * Gives each unmatched row an unmatched column if it can, so that most rows need no search. It
   * prefers the entry nearest the threshold: zeroing more entries makes for a shorter run.
   */
  private matchDirectly(): void {
    const { order, rowStart, columns, entries } = this.residual;
    const { slotOf, rowOf, threshold } = this;
    for (let row = 0; row < order; row++) {
      if (slotOf[row] !== NONE) continue;
      const start = rowStart[row];
      const end = rowStart[row + 1];
      let slot = start;
      while (slot + 1 < end && entries[slot + 1] >= threshold) slot++;
      while (slot >= start && rowOf[columns[slot]] !== NONE) slot--;
      if (slot < start) continue;
      slotOf[row] = slot;
      rowOf[columns[slot]] = row;
    }
  }

  /** Matches one more row, along an alternating path whose smallest entry is largest. */
  private augment(root: number): void {
    const { queue, reached } = this;
    queue[0] = root;
    this.queued = 1;
    if (!this.explore(0, this.residual.rowStart[root])) this.lowerUntilMatched();
    this.searched += this.queued;
    for (let place = 1; place < this.queued; place++) reached[queue[place]] = 0;
  }

  /**
   * Searches breadth first from one slot of a queued row, over the entries that reach the
   * threshold. If it comes to an unmatched column, it rematches the path and returns true.
   */
  private explore(place: number, slot: number): boolean {
    const { rowStart, columns, entries } = this.residual;
    const { rowOf, queue, parent, parentSlot, untried, reached, threshold } = this;
    let queued = this.queued;
    for (let next = queued; ; place = next++, slot = rowStart[queue[place]]) {
      const end = rowStart[queue[place] + 1];
      for (; slot < end && entries[slot] >= threshold; slot++) {
        const owner = rowOf[columns[slot]];
        if (owner === NONE) {
          this.queued = queued;
          this.flip(place, slot);
          return true;
        }
        // The row is always written, and kept only if it is new: that is faster than a branch.
        queue[queued] = owner;
        parent[queued] = place;
        parentSlot[queued] = slot;
        queued += 1 - reached[owner];
        reached[owner] = 1;
      }
      untried[place] = slot;
      this.queued = queued;
      if (next === queued) return false;
    }
  }

  /** Frees a stuck search: the threshold falls to the largest entry not yet tried, and so on. */
  private lowerUntilMatched(): void {
    const { residual, frontier } = this;
    frontier.reset(residual.entries);
    for (let offered = 0; ;) {
      while (offered < this.queued) this.offer(offered++);
      if (frontier.size === 0) {
        residual.lowerFloor();
        offered = 0;
        continue;
      }
      const { topOwner: place, topSlot: slot } = frontier;
      frontier.pop();
      this.threshold = residual.entries[slot];
      if (this.explore(place, slot)) return;
      this.offer(place);
    }
  }

  /** Puts a reached row's largest untried entry in the frontier, if it has been sorted. */
  private offer(place: number): void {
    const { rowStart, entries, floor } = this.residual;
    const slot = this.untried[place];
    if (slot < rowStart[this.queue[place] + 1] && entries[slot] >= floor) {
      this.frontier.push(place, slot);
    }
  }

  /** Rematches the rows on the path from the root to an unmatched column. */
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
