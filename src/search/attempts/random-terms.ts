import type { Random } from "../../core/random.js";
import type { SmallTerm } from "../../methods/small/small-matrix.js";

/** Few terms make a sparse matrix with a short decomposition, and light ones make many ties. */
export function randomTerms(order: number, random: Random): SmallTerm[] {
  const heaviest = [4, 12, 40, 200][random.integer(0, 3)];
  return Array.from({ length: random.integer(2, Math.min(order + 3, 8)) }, () => ({
    coefficient: random.integer(1, heaviest),
    permutation: random.permutation(order),
  }));
}
