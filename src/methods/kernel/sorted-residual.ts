import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { InputError } from "../../core/input-error.js";
import { type Amount, type Amounts, amountsOf, minus, plus, threeQuarters } from "./amounts.js";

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

  /** The residual before any step, with nothing to sort yet: an entry of the line sum is alone. */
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

  /**
   * Takes an amount from one slot of each row. The slots must be at or above the floor; each is
   * updated to where its entry has moved.
   */
  subtract(amount: Amount, slots: Int32Array | number[]): void {
    const { order, rowStart, columns, entries, floor } = this;
    this.lineSum = minus(this.lineSum, amount);
    for (let row = 0; row < order; row++) {
      let slot = slots[row];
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
      slots[row] = slot;
    }
  }

  /** Lowers the floor a little. Sorted entries keep their slots. */
  lowerFloor(): void {
    // By Birkhoff's theorem, a search in a balanced matrix never needs more than all its nonzeros.
    if (this.floor <= 1) throw new InputError("the matrix is not balanced");
    this.sortDownTo(threeQuarters(this.largestUnsorted));
  }

  /** Lowers the floor to a positive amount. At 1, every row is in order and stays so. */
  sortDownTo(floor: Amount): void {
    const { order, rowStart, columns, entries } = this;
    let largestUnsorted: Amount = 1;
    for (let row = 0; row < order; row++) {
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
    }
    this.floor = floor;
    this.largestUnsorted = largestUnsorted;
  }
}
