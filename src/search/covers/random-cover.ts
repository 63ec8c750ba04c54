import type { Random } from "../../core/random.js";
import type { Cover } from "./cover.js";
import { areIndependent } from "./elimination.js";

const SWAPS_PER_CELL = 400;

/**
 * Draws permutations, then swaps two rows of one at a time until no cell is private. Gives up if
 * that takes too long, as it must where no cover has this size, or if they end up dependent.
 */
export function randomCover(order: number, size: number, random: Random): Cover | undefined {
  const permutations = Array.from({ length: size }, () => random.permutation(order));
  const counts = new Array<number>(order * order).fill(0);
  let alone = 0;
  const count = (row: number, column: number, change: number) => {
    const cell = row * order + column;
    alone += Number(counts[cell] + change === 1) - Number(counts[cell] === 1);
    counts[cell] += change;
  };
  const swap = (permutation: number[], one: number, other: number) => {
    for (const row of [one, other]) count(row, permutation[row], -1);
    [permutation[one], permutation[other]] = [permutation[other], permutation[one]];
    for (const row of [one, other]) count(row, permutation[row], 1);
  };
  const isRepeated = (permutation: number[]) =>
    permutations.some((p) => p !== permutation && p.every((j, i) => j === permutation[i]));

  for (const permutation of permutations) permutation.forEach((j, i) => count(i, j, 1));
  for (let swaps = 0; alone > 0 && swaps < SWAPS_PER_CELL * order * order; swaps++) {
    const permutation = permutations[random.integer(0, size - 1)];
    const [one, other] = [random.integer(0, order - 1), random.integer(0, order - 1)];
    if (one === other) continue;
    const before = alone;
    swap(permutation, one, other);
    // A step for the worse is sometimes kept, to get out of a local minimum.
    const worse = alone > before && random.integer(1, 20 ** Math.min(alone - before, 4)) > 1;
    if (worse || isRepeated(permutation)) swap(permutation, one, other);
  }
  return alone === 0 && areIndependent(permutations) ? permutations : undefined;
}
