import type { Support } from "../matrix/support.js";

/** Every permutation in a support, in lexicographic order. There can be n!, so keep it small. */
export function* allPermutations(
  support: Support,
  start: number[] = [],
): Generator<number[], void> {
  const row = start.length;
  if (row === support.order) return void (yield start);
  for (const column of support.columns.subarray(support.rowStart[row], support.rowStart[row + 1])) {
    if (!start.includes(column)) yield* allPermutations(support, [...start, column]);
  }
}
