import type { BoundClaim } from "./claim.js";
import { equationsOf, heaviestFirst, type Elimination, eliminate } from "./equations.js";
import { demand } from "../rejection.js";

/** Refutes the decompositions in which each of `cells`, a row and a column, is in two terms. */
export function refutePairs(
  { rows, allowed }: BoundClaim,
  cells: readonly (readonly number[])[],
): void {
  const permutations = allowed();
  const through = cells
    .toSorted(([i, j], [k, l]) => Number(rows[k][l] - rows[i][j]))
    .map(([row, column]) => permutations.map((permutation) => permutation[row] === column));

  function extend(outcome: Elimination, kept: readonly boolean[], used: readonly number[]): void {
    const isFull = (cell: boolean[], terms: readonly number[]) =>
      terms.filter((j) => cell[j]).length === 2;
    const open = through.find((cell) => !isFull(cell, used));
    // Each permutation in turn is taken to be the first further one through the open cell.
    while ("solved" in outcome) {
      demand(open, "there is a decomposition with fewer terms than the lower bound");
      const order = [...heaviestFirst(outcome.solved), ...kept.keys()];
      const next = order.find((j) => kept[j] && open[j] && !used.includes(j));
      if (next === undefined) return;
      const more = [...used, next];
      const full = through.filter((cell) => isFull(cell, more));
      const fit = kept.map((is, j) => is && (more.includes(j) || !full.some((cell) => cell[j])));
      extend(eliminate(outcome.solved, fit), fit, more);
      kept = kept.with(next, false);
      outcome = eliminate(outcome.solved, kept);
    }
  }

  const all = permutations.map(() => true);
  extend(eliminate(equationsOf(rows, permutations), all), all, []);
}
