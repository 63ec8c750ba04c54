import type { Permutation } from "../../matrix/permutation.js";
import { permutationsOfOrder } from "../../methods/small/small-matrix.js";
import { type Cover, privateCells } from "./cover.js";
import { areIndependent } from "./elimination.js";
import { symmetriesOf } from "./symmetries.js";

/**
 * Every cover of order at most 4 with at most (n − 1)² permutations, one from each class under row
 * order, column order and transposition. A set of permutations is a mask of n! ≤ 24 bits.
 */
export function allCovers(order: number): Cover[] {
  const permutations = permutationsOfOrder(order);
  const symmetries = symmetriesOf(permutations);
  const maskOf = (set: number[], symmetry: Permutation) =>
    set.reduce((mask, index) => mask | (1 << symmetry[index]), 0);
  const members = (set: number[]) => set.map((index) => permutations[index]);

  // A subset of an independent set is independent, so each size grows from the one below.
  const covers: Cover[] = [];
  let classes: number[][] = [[]];
  for (let size = 1; size <= (order - 1) ** 2; size++) {
    const seen = new Uint8Array(2 ** permutations.length);
    const grown = classes.flatMap((set) =>
      permutations.flatMap((_, index) => (set.includes(index) ? [] : [[...set, index]])),
    );
    classes = grown.filter((set) => {
      if (seen[maskOf(set, symmetries[0])]) return false;
      for (const symmetry of symmetries) seen[maskOf(set, symmetry)] = 1;
      return areIndependent(members(set));
    });
    covers.push(...classes.map(members).filter((set) => privateCells(set) === 0));
  }
  return covers;
}
