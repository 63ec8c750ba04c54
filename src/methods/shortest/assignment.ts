import type { Amount } from "../kernel/amounts.js";
import { SlotHeap } from "../kernel/slot-heap.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Budget } from "../../core/budget.js";
import { type Advice, VISIT } from "./guide.js";

const NONE = -1;

/**
 * Finds the cheapest permutations on which a weight fits, by shortest augmenting paths over the
 * entries that reach the weight. A permutation is given as the slot of each row.
 */
export class Assignment {
  private residual!: SortedResidual;
  /** The end of each row's slots that reach the weight. */
  private readonly rowEnd: Int32Array;
  private readonly costs: Float64Array;
  /** The dual value of each column: a matched row has no slot of lower cost less price. */
  private readonly prices: Float64Array;
  private readonly slotOf: Int32Array;
  private readonly rowOf: Int32Array;
  /** The shortest known path to each column: its length, last row and last slot. */
  private readonly distance: Float64Array;
  private readonly viaRow: Int32Array;
  private readonly viaSlot: Int32Array;
  /** The columns that a search has reached, and whether each one's distance is final. */
  private readonly reached: Int32Array;
  private readonly settled: Uint8Array;
  /** Minus the length of the path through each slot, since the heap has its largest on top. */
  private readonly nearness: Float64Array;
  private readonly heap: SlotHeap;

  constructor(
    { order, entries }: SortedResidual,
    private readonly budget: Budget,
  ) {
    this.rowEnd = new Int32Array(order);
    this.costs = new Float64Array(entries.length);
    this.prices = new Float64Array(order);
    this.slotOf = new Int32Array(order);
    this.rowOf = new Int32Array(order);
    this.distance = new Float64Array(order).fill(Infinity);
    this.viaRow = new Int32Array(order);
    this.viaSlot = new Int32Array(order);
    this.reached = new Int32Array(order);
    this.settled = new Uint8Array(order);
    this.nearness = new Float64Array(entries.length);
    this.heap = new SlotHeap(entries.length);
  }

  /** The cheapest permutation. The weight must be at most the bottleneck, so that there is one. */
  cheapest(residual: SortedResidual, weight: Amount, advice: Advice): number[] {
    const { order, rowStart, entries } = (this.residual = residual);
    this.prices.fill(0);
    this.rowOf.fill(NONE);
    for (let row = 0; row < order; row++) {
      let slot = rowStart[row];
      for (; slot < rowStart[row + 1] && entries[slot] >= weight; slot++) {
        this.costs[slot] = advice.entryCost(row, slot, weight);
      }
      this.rowEnd[row] = slot;
      this.augment(row);
    }
    return this.matchedSlots();
  }

  /** The cheapest permutation that differs in a given row from the last {@link cheapest}. */
  runnerUp(row: number): number[] | undefined {
    const { slotOf, rowOf, costs, residual } = this;
    const slot = slotOf[row];
    const cost = costs[slot];
    costs[slot] = Infinity;
    rowOf[residual.columns[slot]] = NONE;
    const end = this.search(row, false);
    costs[slot] = cost;
    rowOf[residual.columns[slot]] = row;
    if (end === NONE) return undefined;
    const slots = this.matchedSlots();
    for (let column = end, at = NONE; at !== row; column = residual.columns[slotOf[at]]) {
      at = this.viaRow[column];
      slots[at] = this.viaSlot[column];
    }
    return slots;
  }

  private matchedSlots(): number[] {
    const slots = new Array<number>(this.slotOf.length);
    for (let row = 0; row < slots.length; row++) slots[row] = this.slotOf[row];
    return slots;
  }

  private augment(root: number): void {
    let column = this.search(root, true);
    for (let row = NONE; row !== root;) {
      row = this.rowOf[column] = this.viaRow[column];
      const left = this.residual.columns[this.slotOf[row]];
      this.slotOf[row] = this.viaSlot[column];
      column = left;
    }
  }

  /** Dijkstra's search from an unmatched row; returns the nearest unmatched column. */
  private search(root: number, reprice: boolean): number {
    const { rowStart, columns } = this.residual;
    const { costs, prices, rowOf, distance, reached, settled, nearness, heap } = this;
    let end = NONE;
    let shortest = Infinity;
    let reachedCount = 0;
    let visits = 0;
    heap.reset(nearness);
    for (let row = root, offset = 0; ;) {
      visits += this.rowEnd[row] - rowStart[row];
      for (let slot = rowStart[row]; slot < this.rowEnd[row]; slot++) {
        const column = columns[slot];
        const length = offset + costs[slot] - prices[column];
        if (length >= shortest || length >= distance[column] || settled[column]) continue;
        if (distance[column] === Infinity) reached[reachedCount++] = column;
        distance[column] = length;
        this.viaRow[column] = row;
        this.viaSlot[column] = slot;
        if (rowOf[column] === NONE) {
          end = column;
          shortest = length;
        } else {
          nearness[slot] = -length;
          heap.push(row, slot);
        }
      }
      while (heap.size > 0 && settled[columns[heap.topSlot]]) heap.pop();
      if (heap.size === 0) break;
      const column = columns[heap.topSlot];
      if (distance[column] >= shortest) break;
      settled[column] = 1;
      row = rowOf[column];
      offset = distance[column] - costs[this.slotOf[row]] + prices[column];
    }
    for (let index = 0; index < reachedCount; index++) {
      const column = reached[index];
      if (reprice && settled[column]) prices[column] += distance[column] - shortest;
      distance[column] = Infinity;
      settled[column] = 0;
    }
    this.budget.spend(2 * VISIT * visits);
    return end;
  }
}
