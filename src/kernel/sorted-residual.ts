import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { type Amount, type Amounts, amountsOf, minus } from "./amounts.js";

/**
 * A residual whose rows are kept in decreasing order of entry, so that the entries that reach a
 * threshold are the first of their row. Zeros stay, at the end. A *slot* is an index into
 * `columns` and `entries`; row `i` has the slots from `rowStart[i]` up to `rowStart[i + 1]`.
 */
export class SortedResidual {
  private constructor(
    readonly order: number,
    readonly rowStart: Int32Array,
    readonly columns: Int32Array,
    readonly entries: Amounts,
  ) {}

  /** The residual before any step. */
  static of(matrix: BalancedMatrix): SortedResidual {
    const { order, rowStart, columns } = matrix;
    const residual = new SortedResidual(order, rowStart, columns.slice(), amountsOf(matrix));
    for (let row = 0; row < order; row++) residual.sort(row);
    return residual;
  }

  /** The rows have one sum, so all are zero as soon as the first row's largest entry is. */
  get isZero(): boolean {
    return !this.entries[0];
  }

  copy(): SortedResidual {
    const { order, rowStart, columns, entries } = this;
    return new SortedResidual(order, rowStart, columns.slice(), entries.slice());
  }

  /** Takes an amount from the entry in a slot, and returns the slot to which the entry moves. */
  reduce(row: number, slot: number, amount: Amount): number {
    const { columns, entries } = this;
    const column = columns[slot];
    const entry = minus(entries[slot], amount);
    const last = this.rowStart[row + 1] - 1;
    for (; slot < last && entries[slot + 1] > entry; slot++) {
      columns[slot] = columns[slot + 1];
      entries[slot] = entries[slot + 1];
    }
    columns[slot] = column;
    entries[slot] = entry;
    return slot;
  }

  /** Shellsort, which moves both arrays in place and needs no comparison callback. */
  private sort(row: number): void {
    const { columns, entries } = this;
    const start = this.rowStart[row];
    const end = this.rowStart[row + 1];
    let gap = 1;
    while (9 * gap < end - start) gap = 3 * gap + 1;
    for (; gap > 0; gap = (gap / 3) | 0) {
      for (let next = start + gap; next < end; next++) {
        const column = columns[next];
        const entry = entries[next];
        let slot = next;
        for (; slot - gap >= start && entries[slot - gap] < entry; slot -= gap) {
          columns[slot] = columns[slot - gap];
          entries[slot] = entries[slot - gap];
        }
        columns[slot] = column;
        entries[slot] = entry;
      }
    }
  }
}
