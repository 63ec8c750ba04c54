import type { BalancedMatrix } from "./balanced-matrix.js";
import type { Support } from "./support.js";

const NONE = -1;

/**
 * A number of terms that no decomposition can go below, found in time linear in the nonzeros.
 * It is at least the number of nonzeros in the fullest line, and more where few entries are equal.
 *
 * @example
 * ```ts
 * lowerBound(balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]])); // 4
 * ```
 */
export function lowerBound(matrix: BalancedMatrix): number {
  return countingBound(matrix, matrix.multiples);
}

/** The fewest terms that the `count` rule leaves possible. Entries may be zero. */
export function countingBound(
  { order, rowStart, columns }: Support,
  entries: readonly bigint[],
): number {
  // Each nonzero gets a label for its value, and is linked to the one before it in its column.
  const labelOf = new Map<bigint, number>();
  const labels = new Array<number>(entries.length).fill(NONE);
  const before = labels.slice();
  const lastOf = new Array<number>(order).fill(NONE);
  for (let cell = 0; cell < entries.length; cell++) {
    if (entries[cell] === 0n) continue;
    let label = labelOf.get(entries[cell]);
    if (label === undefined) labelOf.set(entries[cell], (label = labelOf.size));
    labels[cell] = label;
    before[cell] = lastOf[columns[cell]];
    lastOf[columns[cell]] = cell;
  }
  const [ofRows, ofColumns] = [new Layers(labelOf.size), new Layers(labelOf.size)];
  for (let line = 0; line < order; line++) {
    ofRows.lengths.push(0);
    for (let cell = rowStart[line]; cell < rowStart[line + 1]; cell++) {
      if (labels[cell] !== NONE) ofRows.add(line, labels[cell]);
    }
    ofColumns.lengths.push(0);
    for (let cell = lastOf[line]; cell !== NONE; cell = before[cell]) {
      ofColumns.add(line, labels[cell]);
    }
  }
  return Math.max(ofRows.bound(), ofColumns.bound());
}

/**
 * With k terms, at least 2d − k of a line's d nonzeros lie in one term only, and so equal its
 * coefficient. The j-th term with the coefficient v accounts for at most one such entry in each
 * line that holds v at least j times. Those lines are a *layer*, and k terms get the k largest.
 */
class Layers {
  /** The nonzeros in each line so far. */
  readonly lengths: number[] = [];
  // The first layer of a label has the label's own index, and each layer links to the next.
  private readonly sizes: number[];
  private readonly nextLayer: number[];
  private readonly lastLayer: number[];
  private readonly lastLine: number[];

  constructor(labelCount: number) {
    this.sizes = new Array<number>(labelCount).fill(0);
    this.nextLayer = this.sizes.slice();
    this.lastLayer = this.sizes.slice();
    this.lastLine = this.sizes.slice().fill(NONE);
  }

  /** Counts a nonzero. Those of one line must come together. */
  add(line: number, label: number): void {
    const { sizes, nextLayer, lastLayer, lastLine } = this;
    let layer = label;
    if (lastLine[label] === line) {
      if (nextLayer[lastLayer[label]] === 0) {
        nextLayer[lastLayer[label]] = sizes.push(0) - 1;
        nextLayer.push(0);
      }
      layer = nextLayer[lastLayer[label]];
    }
    sizes[layer]++;
    lastLayer[label] = layer;
    lastLine[label] = line;
    this.lengths[line]++;
  }

  bound(): number {
    const { lengths, sizes } = this;
    const layersOfSize = new Array<number>(lengths.length + 1).fill(0);
    for (const size of sizes) layersOfSize[size]++;
    const singlesAreTooFew = (terms: number) => {
      let missing = 0;
      for (const length of lengths) missing += Math.max(0, 2 * length - terms);
      for (let size = lengths.length, left = terms; size > 0 && left > 0; size--) {
        const taken = Math.min(left, layersOfSize[size]);
        missing -= taken * size;
        left -= taken;
      }
      return missing > 0;
    };
    // More terms need fewer singles and supply more, and twice the fullest line needs none.
    let low = lengths.reduce((a, b) => Math.max(a, b));
    for (let high = 2 * low; low < high;) {
      const middle = (low + high) >> 1;
      if (singlesAreTooFew(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
