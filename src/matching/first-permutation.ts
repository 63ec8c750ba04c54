import type { Support } from "../matrix/support.js";
import { Matching } from "./matching.js";

/** The lexicographically first permutation in a support, which must hold one. */
export function firstPermutation(support: Support): number[] {
  const { order, rowStart, columns } = support;
  const settled = new Uint8Array(order);
  const matching = new Matching(support, (cell) => !settled[columns[cell]]);
  if (matching.complete()) throw new Error("the support holds no permutation");

  /** Gives the row this column for good, if the row that had it can go elsewhere. */
  const settle = (row: number, column: number): boolean => {
    const [former, displaced] = [matching.column(row), matching.row(column)];
    settled[column] = 1;
    matching.match(row, column);
    if (displaced === row || !matching.augment(displaced)) return true;
    settled[column] = 0;
    matching.match(row, former);
    matching.match(displaced, column);
    return false;
  };

  for (let row = 0; row < order; row++) {
    let cell = rowStart[row];
    while (settled[columns[cell]] || !settle(row, columns[cell])) cell++;
  }
  return matching.permutation();
}
