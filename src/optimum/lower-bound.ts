import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Support } from "../matrix/support.js";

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
  const labels = new Map<bigint, number>();
  const labelsByRow: number[][] = [];
  const labelsByColumn: number[][] = [];
  for (let line = 0; line < order; line++) labelsByColumn.push([]);
  for (let row = 0; row < order; row++) {
    labelsByRow.push([]);
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      if (entries[cell] === 0n) continue;
      let label = labels.get(entries[cell]);
      if (label === undefined) labels.set(entries[cell], (label = labels.size));
      labelsByRow[row].push(label);
      labelsByColumn[columns[cell]].push(label);
    }
  }
  return Math.max(boundAlong(labelsByRow, labels.size), boundAlong(labelsByColumn, labels.size));
}

/**
 * With k terms, at least 2d − k of a line's d nonzeros lie in one term only, and so equal its
 * coefficient. The j-th term with the coefficient v accounts for at most one such entry in each
 * line that holds v at least j times. Those lines are a *layer*, and k terms get the k largest.
 */
function boundAlong(lines: readonly (readonly number[])[], labelCount: number): number {
  // The first layer of a label has the label's own index, and each layer links to the next.
  const sizes = new Array<number>(labelCount).fill(0);
  const nextLayer = sizes.slice();
  const lastLayer = sizes.slice();
  const lastLine = sizes.slice();
  let fullest = 0;
  for (let line = 1; line <= lines.length; line++) {
    fullest = Math.max(fullest, lines[line - 1].length);
    for (const label of lines[line - 1]) {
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
    }
  }
  const layersOfSize = new Array<number>(lines.length + 1).fill(0);
  for (const size of sizes) layersOfSize[size]++;
  const singlesAreTooFew = (terms: number) => {
    let missing = 0;
    for (const line of lines) missing += Math.max(0, 2 * line.length - terms);
    for (let size = lines.length, left = terms; size > 0 && left > 0; size--) {
      const taken = Math.min(left, layersOfSize[size]);
      missing -= taken * size;
      left -= taken;
    }
    return missing > 0;
  };
  // More terms need fewer singles and supply more, and twice the fullest line needs none.
  let low = fullest;
  for (let high = 2 * fullest; low < high;) {
    const middle = (low + high) >> 1;
    if (singlesAreTooFew(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
