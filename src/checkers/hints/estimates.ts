/** Guesses at what the rules `relations` and `exhaust` would cost, for choosing between them. */
import type { ReducedBasis } from "./reduce-basis.js";

/** About how many vectors lie within a radius, up to sign: the ball's volume over the lattice's. */
export function expectedVectors({ norms }: ReducedBasis, radius: number): number {
  const dimension = norms.length;
  let volume = dimension % 2 === 0 ? 1 : 2;
  for (let d = dimension; d > 1; d -= 2) volume *= (2 * Math.PI) / d;
  return norms.reduce((count, norm) => count * Math.sqrt(radius / norm), volume / 2);
}

/** A rough fit to the size of the tree of `exhaust`, given by how many the permutations exceed their rank. */
export function expectedTableaux(nonbasic: number, limit: number): number {
  let subsets = 1;
  for (let i = 1; i <= limit; i++) subsets *= (nonbasic + i) / i;
  return subsets ** 0.62;
}
