import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { byColumns } from "../../matrix/by-columns.js";
import { InputError } from "../../core/input-error.js";
import {
  type Amount,
  type Amounts,
  amountsOf,
  gathered,
  minus,
  plus,
  threeQuarters,
} from "./amounts.js";

/**
 * A residual whose rows start with their largest entries, in decreasing order. Entries below
 * `floor` follow in any order: a step leaves most entries small, and so need not file them yet.
 * Zeros stay. A *slot* is an index into `columns` and `entries`; row `i` has the slots from
 * `rowStart[i]` up to `rowStart[i + 1]`.
 */
export class SortedResidual {
  /** The largest entry below the floor when that was last lowered, or 1 if there was none. */
  private largestUnsorted: Amount;

  private constructor(
    readonly order: number,
    readonly rowStart: Int32Array,
    readonly columns: Int32Array,
    readonly entries: Amounts,
    public lineSum: Amount,
    public floor: Amount,
  ) {
    this.largestUnsorted = floor;
  }

  /**
   * The residual before any step. Nothing needs sorting yet, because an entry that equals the line
   * sum is the only nonzero of its row.
   */
  static of(matrix: BalancedMatrix): SortedResidual {
    const { order, rowStart, columns } = matrix;
    const entries = amountsOf(matrix);
    let lineSum = entries[0];
    for (let slot = 1; slot < rowStart[1]; slot++) lineSum = plus(lineSum, entries[slot]);
    return new SortedResidual(order, rowStart, columns.slice(), entries, lineSum, lineSum);
  }

  get isZero(): boolean {
    return !this.lineSum;
  }

  copy(): SortedResidual {
    const { order, rowStart, columns, entries, lineSum, floor } = this;
    return new SortedResidual(order, rowStart, columns.slice(), entries.slice(), lineSum, floor);
  }

  /** The same residual by columns. */
  transposed(): SortedResidual {
    const { order, entries, lineSum } = this;
    const { start, rows, cells } = byColumns(this);
    const residual = new SortedResidual(order, start, rows, gathered(entries, cells), lineSum, 1);
    residual.sortDownTo(this.floor);
    return residual;
  }

  /**
   * The least of the rows' largest entries, or `bound` if that is less. Every permutation takes an
   * entry from each row, so the bottleneck is no higher.
   */
  leastLargest(bound: Amount): Amount {
    const { order, rowStart, entries } = this;
    for (let row = 0; row < order; row++) {
      while (entries[rowStart[row]] < this.floor) this.lowerFloor();
      if (entries[rowStart[row]] < bound) bound = entries[rowStart[row]];
    }
    return bound;
  }

  /**
   * Takes an amount from one slot of each row. The slots must be at or above the floor; each is
   * updated to where its entry has moved.
   */
  subtract(amount: Amount, slots: Int32Array | number[]): void {
    this.lowerLineSum(amount);
    for (let row = 0; row < this.order; row++) slots[row] = this.take(amount, row, slots[row]);
  }

  /** The first part of a step, for a caller that then calls {@link take} on each row. */
  lowerLineSum(amount: Amount): void {
    this.lineSum = minus(this.lineSum, amount);
  }

  /** Takes an amount from a slot at or above the floor, and returns where the entry has moved. */
  take(amount: Amount, row: number, slot: number): number {
    const { rowStart, columns, entries, floor } = this;
    const column = columns[slot];
    const entry = minus(entries[slot], amount);
    const last = rowStart[row + 1] - 1;
    const passed = entry > floor ? entry : floor;
    for (; slot < last && entries[slot + 1] >= passed; slot++) {
      columns[slot] = columns[slot + 1];
      entries[slot] = entries[slot + 1];
    }
    columns[slot] = column;
    entries[slot] = entry;
    return slot;
  }

  /** Lowers the floor a little. Sorted entries keep their slots. */
  lowerFloor(): void {
    // By Birkhoff's theorem, a search in a balanced matrix never needs more than all its nonzeros.
    if (this.floor <= 1) throw new InputError("the matrix is not balanced");
    this.sortDownTo(threeQuarters(this.largestUnsorted));
  }

  /** Lowers the floor to a positive amount. At 1, every row is in order and stays so. */
  sortDownTo(floor: Amount): void {
    this.floor = floor;
    this.largestUnsorted = 1;
    for (let row = 0; row < this.order; row++) this.sortRow(row);
  }

  private sortRow(row: number): void {
    const { rowStart, columns, entries, floor } = this;
    let { largestUnsorted } = this;
    const start = rowStart[row];
    const end = rowStart[row + 1];
    let sortedEnd = start;
    for (let next = start; next < end; next++) {
      const entry = entries[next];
      if (entry < floor) {
        if (entry > largestUnsorted) largestUnsorted = entry;
        continue;
      }
      const column = columns[next];
      let slot = sortedEnd++;
      columns[next] = columns[slot];
      entries[next] = entries[slot];
      for (; slot > start && entries[slot - 1] < entry; slot--) {
        columns[slot] = columns[slot - 1];
        entries[slot] = entries[slot - 1];
      }
      columns[slot] = column;
      entries[slot] = entry;
    }
    this.largestUnsorted = largestUnsorted;
  }
}
