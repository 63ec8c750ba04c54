import { cheapestPermutation } from "../../matching/cheapest-permutation.js";
import { firstPermutation } from "../../matching/first-permutation.js";
import { oneOf } from "../../core/input-error.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { Random } from "../../core/random.js";
import type { Support } from "../../matrix/support.js";

/**
 * How a rule chooses among the permutations that it allows:
 * - `first`: the lexicographically first;
 * - `random`: the cheapest under seeded random costs (any of them can come up, not all equally);
 * - `most-zeros`: one that annihilates the most entries.
 */
export type TieBreak = "first" | "random" | "most-zeros";

export const TIE_BREAKS: readonly TieBreak[] = ["first", "random", "most-zeros"];

/** Chooses a permutation in `allowed`. `annihilates` says which entries the step would zero. */
export type TieBreaker = (
  allowed: Support,
  annihilates: (row: number, column: number) => boolean,
) => Permutation;

export function tieBreaker(tieBreak: TieBreak, random: Random): TieBreaker {
  switch (oneOf("tieBreak", tieBreak, TIE_BREAKS)) {
    case "first":
      return firstPermutation;
    case "random":
      return (allowed) => randomPermutation(allowed, random);
    case "most-zeros":
      return (allowed, annihilates) =>
        cheapestBy(allowed, (row, column) => (annihilates(row, column) ? 0 : 1));
  }
}

export function randomPermutation(allowed: Support, random: Random): Permutation {
  return cheapestBy(allowed, () => random.integer(0, 2 ** 20 - 1));
}

function cheapestBy(allowed: Support, cost: (row: number, column: number) => number): Permutation {
  const { order, rowStart, columns } = allowed;
  const costs = new Int32Array(columns.length);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      costs[cell] = cost(row, columns[cell]);
    }
  }
  return cheapestPermutation(allowed, costs);
}
