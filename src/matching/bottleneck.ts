import { largest } from "../core/exact.js";
import type { Support } from "../matrix/support.js";
import { Matching } from "./matching.js";

/**
 * The largest value that some permutation's smallest cell has. The support must hold a
 * permutation, as that of a nonzero balanced matrix does.
 */
export function bottleneckValue(support: Support, values: readonly bigint[]): bigint {
  const { rowStart, columns } = support;
  let threshold = largest(values);
  const matching = new Matching(support, (cell) => values[cell] >= threshold);
  for (let stuck = matching.complete(); stuck; stuck = matching.complete()) {
    // Every permutation sends one of these rows to a column that they can't reach yet, so the
    // largest such cell bounds the answer.
    const reached = new Set(stuck.map((row) => matching.column(row)));
    let beyond: bigint | undefined;
    for (const row of stuck) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        const larger = beyond === undefined || values[cell] > beyond;
        if (larger && !reached.has(columns[cell])) beyond = values[cell];
      }
    }
    if (beyond === undefined) throw new Error("the support holds no permutation");
    threshold = beyond;
  }
  return threshold;
}
