import type { Tableau } from "./tableau.js";

/**
 * Reports each vertex with at most `limit` positive variables; some may come more than once.
 *
 * Any other such vertex lacks one of this vertex's positive variables, so the search branches on
 * the first that it lacks. Those before it are `chosen`, and at most `limit` can be.
 */
export function exhaust(
  tableau: Tableau | undefined,
  limit: number,
  onVertex: (vertex: Tableau) => void,
  chosen: readonly number[] = [],
): void {
  if (!tableau) return;
  const support = tableau.support();
  if (support.length <= limit) onVertex(tableau);
  const kept = chosen.slice();
  for (const lacking of support) {
    if (kept.includes(lacking)) continue;
    if (kept.length === limit) {
      const last = tableau.restrict((variable) => kept.includes(variable));
      if (last) onVertex(last);
      return;
    }
    exhaust(
      tableau.restrict((variable) => variable !== lacking),
      limit,
      onVertex,
      kept,
    );
    kept.push(lacking);
  }
}
