import type { Amount } from "./amounts.js";
import type { SortedResidual } from "./sorted-residual.js";

/** The mate of a line that is not matched. */
export const FREE = -1;

/**
 * The rows of a residual, or its columns, as one side of a matching. Code that is written for the
 * rows serves the columns too, whose side holds the transposed residual.
 *
 * An entry is *usable* if it reaches the threshold. Each line has its usable entries first, in the
 * slots from `start[line]` up to `end[line]`, so a search never looks at an entry's value.
 */
export class Side {
  readonly start: Int32Array;
  readonly end: Int32Array;
  /** For each slot, the line of the other side that it leads to. */
  readonly across: Int32Array;
  /** The line of the other side that each line is matched to, or `FREE`. */
  readonly mate: Int32Array;

  constructor(readonly residual: SortedResidual) {
    this.start = residual.rowStart;
    this.end = residual.rowStart.slice(0, residual.order);
    this.across = residual.columns;
    this.mate = new Int32Array(residual.order).fill(FREE);
  }

  /** Makes every entry usable that reaches a threshold, which is no higher than the last one. */
  admit(threshold: Amount): void {
    const { residual, start, end } = this;
    const { order, entries } = residual;
    for (let line = 0; line < order; line++) {
      const last = start[line + 1];
      let slot = end[line];
      while (slot < last && entries[slot] >= threshold) slot++;
      end[line] = slot;
    }
  }

  /** Takes the threshold from each matched entry, and frees the lines whose entry falls below it. */
  subtract(threshold: Amount): void {
    const { residual, end, across, mate } = this;
    const { order, entries } = residual;
    residual.lowerLineSum(threshold);
    for (let line = 0; line < order; line++) {
      let slot = end[line] - 1;
      while (across[slot] !== mate[line]) slot--;
      if (entries[residual.take(threshold, line, slot)] >= threshold) continue;
      mate[line] = FREE;
      end[line]--;
    }
  }
}
