import type { Random } from "../../core/random.js";
import type { Cover } from "./cover.js";
import { cellEquations, eliminate, valueOf } from "./elimination.js";

/** The weights that make a cover's sum an integer matrix. They need not be integers themselves. */
export interface WeightLattice {
  /** Weights are counted in units of 1 / `denominator`. */
  readonly denominator: number;
  /** The remainders that the weights may leave, together, on division by the denominator. */
  readonly cosets: readonly (readonly number[])[];
}

/**
 * Elimination gives each weight as an integer form in the entries, over a pivot, so the pivots'
 * product is a common denominator. The cosets are then built up a weight at a time.
 */
export function weightLattice(cover: Cover): WeightLattice {
  const cells = cellEquations(cover);
  const rows = cells.map((row, cell) => [
    ...row,
    ...cells.map((_, other) => Number(other === cell)),
  ]);
  const pivots = eliminate(rows, cover.length).map((column, row) => rows[row][column]);
  let denominator = 1;
  for (const pivot of pivots) {
    for (const step = denominator; denominator % pivot !== 0;) denominator += step;
  }
  let cosets: number[][] = [[]];
  for (let term = 0; term < cover.length; term++) {
    const settled = cells.filter((cell) => cell.lastIndexOf(1) === term);
    cosets = cosets
      .flatMap((coset) => Array.from({ length: denominator }, (_, next) => [...coset, next]))
      .filter((coset) => settled.every((cell) => valueOf(coset, cell) % denominator === 0));
  }
  let unit = denominator;
  while (denominator % unit !== 0 || cosets.flat().some((rest) => rest % unit !== 0)) unit--;
  return {
    denominator: denominator / unit,
    cosets: cosets.map((coset) => coset.map((rest) => rest / unit)),
  };
}

/**
 * Positive weights, in the lattice's units, with a given line sum; none if that is too low. They
 * are all integers, as those of the first coset are, only if the lattice has no others.
 */
export function randomWeights(
  { denominator, cosets }: WeightLattice,
  lineSum: number,
  random: Random,
): number[] | undefined {
  const last = cosets.length - 1;
  const least = cosets[random.integer(Math.min(1, last), last)].map((rest) => rest || denominator);
  const spare = lineSum - least.reduce((total, weight) => total + weight) / denominator;
  if (spare < 0) return undefined;
  // Cuts at random places share out the whole units that are left.
  const cuts = least.slice(1).map(() => random.integer(0, spare));
  const ends = [0, ...cuts.sort((a, b) => a - b), spare];
  return least.map((weight, term) => weight + denominator * (ends[term + 1] - ends[term]));
}
