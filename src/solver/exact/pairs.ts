import type { Candidate } from "./candidates.js";
import type { Tableau } from "./tableau.js";

/**
 * Reports each decomposition in which every one of `cells` lies in exactly two terms. The cells
 * include a whole line, so once they all have two, no other candidate is left.
 */
export function searchPairs(
  tableau: Tableau | undefined,
  candidates: readonly Candidate[],
  cells: readonly number[],
  onVertex: (vertex: Tableau) => void,
  chosen: readonly number[] = [],
): void {
  if (!tableau) return;
  const covers = (variable: number, cell: number) => candidates[variable].includes(cell);
  const termsAt = (cell: number) => chosen.filter((variable) => covers(variable, cell)).length;
  const open = cells.find((cell) => termsAt(cell) < 2);
  if (open === undefined) return onVertex(tableau);
  const halfFull = cells.filter((cell) => termsAt(cell) === 1);

  // Branch on the first further term at the open cell. Losing a heavy one soon leaves no solution.
  for (let rest: Tableau | undefined = tableau; rest;) {
    const next: number | undefined = [...rest.support(), ...rest.variables].find(
      (variable) => covers(variable, open) && !chosen.includes(variable),
    );
    if (next === undefined) return;
    const more = [...chosen, next];
    const full = halfFull.filter((cell) => covers(next, cell));
    const fits = (v: number) => more.includes(v) || !full.some((cell) => covers(v, cell));
    searchPairs(rest.restrict(fits), candidates, cells, onVertex, more);
    rest = rest.restrict((variable) => variable !== next);
  }
}
