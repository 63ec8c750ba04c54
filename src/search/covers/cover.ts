import type { Permutation } from "../../matrix/permutation.js";
import { weightedSum } from "../../methods/small/small-matrix.js";

/**
 * Linearly independent permutations that cover each cell twice or more, or not at all. No term of
 * a positive sum of them annihilates an entry, so no run of the family can start with one.
 */
export type Cover = readonly Permutation[];

/** The number of cells that lie in exactly one of the permutations. */
export function privateCells(permutations: readonly Permutation[]): number {
  const ones = permutations.map(() => 1);
  return weightedSum(permutations, ones).entries.filter((count) => count === 1).length;
}
