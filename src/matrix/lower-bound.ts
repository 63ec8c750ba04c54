import type { Support } from "./support.js";
import { integers, type Integers, labelValues, NO_LABEL } from "./value-labels.js";
import { storedWholes } from "./wholes.js";
import { type MatrixLike, toMatrix } from "./matrix-like.js";

/**
 * A number of terms that no decomposition can go below, found in time linear in the nonzeros.
 * It is at least the number of nonzeros in the fullest line, and more where few entries are equal.
 *
 * @example
 * ```ts
 * lowerBound([[1, 2, 4], [2, 3, 2], [4, 2, 1]]); // 4
 * ```
 */
export function lowerBound(matrix: MatrixLike): number {
  const exact = toMatrix(matrix);
  return countingBound(exact, storedWholes(exact) ?? exact.multiples);
}

/** The fewest terms that the `count` rule leaves possible. Entries may be zero. */
export function countingBound(support: Support, entries: readonly bigint[] | Float64Array): number {
  const { labels, count } = labelValues(entries);
  const byRows = { start: support.rowStart, labels };
  const [ofRows, ofColumns] = [byRows, labelsByColumns(support, labels)].map((side) => {
    const layers = new Layers(support.order, count, labels.length);
    for (let line = 0; line < support.order; line++) {
      layers.addLine(line, side.labels, side.start[line], side.start[line + 1]);
    }
    return layers;
  });
  return Math.max(ofRows.bound(), ofColumns.bound());
}

/** The labels of the cells, column after column, and where each column starts. */
function labelsByColumns({ order, columns }: Support, byRows: Integers) {
  const start = integers(order + 1, 0);
  const labels = integers(columns.length, 0);
  // Each column's place moves from its end to its start as the column is filled.
  for (let cell = 0; cell < columns.length; cell++) start[columns[cell]]++;
  for (let column = 0; column < order; column++) start[column + 1] += start[column];
  for (let cell = 0; cell < columns.length; cell++) labels[--start[columns[cell]]] = byRows[cell];
  return { start, labels };
}

/**
 * With k terms, at least 2d − k of a line's d nonzeros lie in one term only, and so equal its
 * coefficient. The j-th term with the coefficient v accounts for at most one such entry in each
 * line that holds v at least j times. Those lines are a *layer*, and k terms get the k largest.
 */
class Layers {
  /** The nonzeros in each line so far. */
  private readonly lengths: Integers;
  // The first layer of a label has the label's own index, and each layer links to the next.
  private readonly sizes: Integers;
  private readonly nextLayer: Integers;
  private readonly lastLayer: Integers;
  private readonly lastLine: Integers;
  private layerCount: number;

  /** There are never more layers than cells. */
  constructor(order: number, labelCount: number, cellCount: number) {
    this.lengths = integers(order, 0);
    this.sizes = integers(cellCount, 0);
    this.nextLayer = integers(cellCount, 0);
    this.lastLayer = integers(labelCount, 0);
    this.lastLine = integers(labelCount, -1);
    this.layerCount = labelCount;
  }

  /** Counts the nonzeros of a line, whose labels are at the places from `from` up to `to`. */
  addLine(line: number, labels: Integers, from: number, to: number): void {
    const { lengths, sizes, nextLayer, lastLayer, lastLine } = this;
    for (let place = from; place < to; place++) {
      const label = labels[place];
      if (label === NO_LABEL) continue;
      const isRepeat = lastLine[label] === line;
      const layer = isRepeat ? (nextLayer[lastLayer[label]] ||= this.layerCount++) : label;
      sizes[layer]++;
      lastLayer[label] = layer;
      lastLine[label] = line;
      lengths[line]++;
    }
  }

  bound(): number {
    const { lengths, sizes } = this;
    const layersOfSize = new Array<number>(lengths.length + 1).fill(0);
    for (let layer = 0; layer < this.layerCount; layer++) layersOfSize[sizes[layer]]++;
    const singlesAreTooFew = (terms: number) => {
      let missing = 0;
      for (let line = 0; line < lengths.length; line++)
        missing += Math.max(0, 2 * lengths[line] - terms);
      for (let size = lengths.length, left = terms; size > 0 && left > 0; size--) {
        const taken = Math.min(left, layersOfSize[size]);
        missing -= taken * size;
        left -= taken;
      }
      return missing > 0;
    };
    // More terms need fewer singles and supply more, and twice the fullest line needs none.
    let low = 0;
    for (const length of lengths) low = Math.max(low, length);
    for (let high = 2 * low; low < high;) {
      const middle = (low + high) >> 1;
      if (singlesAreTooFew(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
