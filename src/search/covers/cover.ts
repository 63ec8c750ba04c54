/**
 * The search for matrices on which every run of the family misses. They are too rare to draw at
 * random, but the least one is always a weighted sum of a double cover, so covers are searched.
 * docs/smallest.md has the argument.
 */
import type { Permutation } from "../../matrix/permutation.js";
import { weightedSum } from "../../methods/small/small-matrix.js";
import { type Miss, plantedMiss } from "../miss.js";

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

/** The family's miss on the sum of a cover, scaled to lowest integer terms. */
export function coverMiss(cover: Cover, weights: number[], work: number): Miss | undefined {
  const terms = cover.map((permutation, term) => ({ coefficient: weights[term], permutation }));
  return plantedMiss(terms, "family", work);
}
