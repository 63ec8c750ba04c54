import { demand } from "../rejection.js";
import { type BoundClaim, type Position, SHORTER_EXISTS } from "./claim.js";
import { type Elimination, eliminate, equationsOf, heaviestFirst } from "./equations.js";

/** Refutes the decompositions in which each of the `cells` lies in exactly two terms. */
export function refutePairs(
  { rows, allowed, budget }: BoundClaim,
  cells: readonly Position[],
): void {
  const permutations = allowed();
  // Few pairs of terms can make up a large entry, so those cells go first.
  const through = cells
    .toSorted(([i, j], [k, l]) => Number(rows[k][l] - rows[i][j]))
    .map(([row, column]) => permutations.map((permutation) => permutation[row] === column));
  const hasTwo = (cell: boolean[], terms: readonly number[]) =>
    terms.filter((j) => cell[j]).length === 2;

  /** Refutes those that have only `kept` permutations, and all of the `used` ones. */
  function extend(outcome: Elimination, kept: readonly boolean[], used: readonly number[]): void {
    const open = through.find((cell) => !hasTwo(cell, used));
    // The open cell needs another term. Each permutation through it is tried, and then dropped.
    while ("solved" in outcome) {
      budget.spend(1);
      demand(open, SHORTER_EXISTS);
      const order = [...heaviestFirst(outcome.solved), ...kept.keys()];
      const next = order.find((j) => kept[j] && open[j] && !used.includes(j));
      if (next === undefined) return;
      const more = [...used, next];
      const full = through.filter((cell) => hasTwo(cell, more));
      const fit = kept.map((is, j) => is && (more.includes(j) || !full.some((cell) => cell[j])));
      extend(eliminate(outcome.solved, fit, budget), fit, more);
      kept = kept.with(next, false);
      outcome = eliminate(outcome.solved, kept, budget);
    }
  }

  const all = permutations.map(() => true);
  extend(eliminate(equationsOf(rows, permutations), all, budget), all, []);
}
