import type { Budget } from "../../core/budget.js";
import { runWithin } from "../../methods/small/runs.js";
import { weightedSum } from "../../methods/small/small-matrix.js";
import { type Cover, privateCells } from "./cover.js";
import { cellEquations, eliminate, type Form, reduced } from "./elimination.js";

/**
 * A region of weights in which a cover's sum has another decomposition, which is shorter, or as
 * short and has a cell in one term alone. The least family miss lies in no such region.
 */
export interface Detour {
  /** Forms that are zero in the region, in reduced echelon form. */
  readonly equalities: readonly Form[];
  /** Forms that are not negative in it: the other decomposition's coefficients. */
  readonly inequalities: readonly Form[];
}

/**
 * The detour through a run of the family that is as short as the cover. If there is no such run,
 * the sum is a miss.
 */
export function findDetour(cover: Cover, weights: number[], budget: Budget): Detour | undefined {
  const run = runWithin(weightedSum(cover, weights), "family", cover.length, { budget });
  if (!run) return undefined;
  // A short run is filled up from the cover, since each added term removes an equality. Its first
  // term has a private cell, so a term that would cover that cell again is left out.
  const [first, ...later] = run.map((term) => term.permutation);
  const alone = first.findIndex((column, row) => later.every((other) => other[row] !== column));
  const spare = [...cover.keys()]
    .sort((a, b) => weights[b] - weights[a])
    .map((term) => cover[term]);
  const solve = (fillers: Cover) => {
    const basis = [first, ...later, ...fillers];
    const rows = cellEquations([...basis, ...cover]);
    const pivots = eliminate(rows, basis.length, cover.length);
    const forms = rows.map((row) => reduced(row.slice(basis.length)));
    return { used: pivots.map((column) => basis[column]), forms };
  };
  let { used, forms } = solve(spare);
  if (privateCells(used) === 0) {
    ({ used, forms } = solve(spare.filter((other) => other[alone] !== first[alone])));
  }
  const relations = forms.slice(used.length);
  const rank = eliminate(relations, cover.length).length;
  budget.spend(cover[0].length ** 2 * cover.length);
  return {
    equalities: relations.slice(0, rank),
    inequalities: forms.slice(0, used.length).filter((form) => form.some((value) => value < 0)),
  };
}
