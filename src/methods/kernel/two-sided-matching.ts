import { plainCopy } from "../../matrix/permutation.js";
import type { Amount } from "./amounts.js";
import { HallBound } from "./hall-bound.js";
import { PushRelabel } from "./push-relabel.js";
import { FREE, Side } from "./side.js";
import type { SortedResidual } from "./sorted-residual.js";

/**
 * A bottleneck matching for residuals whose augmenting paths are long, as those of meshes are. It
 * has the two invariants of `BottleneckMatching`: every matched entry is at least `threshold`, and
 * no perfect matching has all its entries above it.
 *
 * It works in rounds, from the rows and from the columns in turn. A Hall violator is usually a few
 * rows or a few columns, and only from its own side does it look small and give a sharp bound.
 */
export class TwoSidedMatching {
  private readonly rows: Side;
  private readonly columns: Side;
  private readonly pushRelabel: PushRelabel;
  private readonly hallBound: HallBound;

  /** @param threshold an amount that the residual's bottleneck does not exceed. */
  constructor(
    residual: SortedResidual,
    public threshold: Amount = residual.lineSum,
  ) {
    this.rows = new Side(residual);
    this.columns = new Side(residual.transposed());
    this.pushRelabel = new PushRelabel(residual.order);
    this.hallBound = new HallBound(residual.order);
  }

  /** Matches every row, after which `threshold` is the bottleneck. The residual must be nonzero. */
  complete(): void {
    const { rows, columns, pushRelabel } = this;
    this.lowerTo(columns.residual.leastLargest(rows.residual.leastLargest(this.threshold)));
    this.matchDirectly();
    let [near, other] = [columns, rows];
    let patience = 1;
    for (let free, before = Infinity; (free = pushRelabel.listFree(near)) > 0; before = free) {
      const stranded = pushRelabel.relabel(near, other);
      if (stranded.length > 0) this.lowerTo(this.hallBound.of(stranded, near, other));
      // Given long enough, pushing matches a row that is not stranded, so this loop ends.
      else if (free === before) patience *= 2;
      pushRelabel.push(near, other, patience);
      [near, other] = [other, near];
    }
  }

  /** Takes `threshold` times the matching from the residual, and returns the permutation. */
  subtract(): number[] {
    const permutation = plainCopy(this.rows.mate);
    this.rows.subtract(this.threshold);
    this.columns.subtract(this.threshold);
    return permutation;
  }

  private lowerTo(threshold: Amount): void {
    this.threshold = threshold;
    for (const side of [this.rows, this.columns]) {
      while (side.residual.floor > threshold) side.residual.lowerFloor();
      side.admit(threshold);
    }
  }

  /** Gives each free row the free column, if it has one, whose entry is nearest the threshold. */
  private matchDirectly(): void {
    const { start, end, across, mate } = this.rows;
    const rowOf = this.columns.mate;
    for (let row = 0; row < mate.length; row++) {
      if (mate[row] !== FREE) continue;
      let slot = end[row] - 1;
      while (slot >= start[row] && rowOf[across[slot]] !== FREE) slot--;
      if (slot < start[row]) continue;
      mate[row] = across[slot];
      rowOf[across[slot]] = row;
    }
  }
}
