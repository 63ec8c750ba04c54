/**
 * solver/ searches for a decomposition with a given number of terms. exact/search.ts either finds one
 * or proves that there is none, and the dive in this file only looks. optimum/ and `shortest` use them.
 */
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { type Budget, GaveUp } from "../core/budget.js";
import { type Candidate, termsOf } from "./exact/candidates.js";
import { MAX_VARIABLES } from "./exact/linear-search.js";
import { Tableau } from "./exact/tableau.js";
import { firstFound } from "./first-found.js";
import { searchRelations } from "./relations/relation-search.js";

const BREADTHS = [10, 40, 160, 640, 2560];

/**
 * Looks for a decomposition with at most `limit` terms along the shortest relations only, where
 * most of them lie, and gives up if it finds none.
 */
export function dive(
  matrix: BalancedMatrix,
  candidates: readonly Candidate[],
  limit: number,
  budget: Budget,
): Term[] {
  if (candidates.length > MAX_VARIABLES) throw new GaveUp();
  const problem = { entries: matrix.multiples, candidates, limit };
  const root = Tableau.of(matrix.multiples, candidates, budget) as Tableau;
  for (const breadth of BREADTHS) {
    const outcome = firstFound((onFound) => {
      const onVertex = (vertex: Tableau) => onFound(termsOf(matrix, vertex.solution(candidates)));
      return searchRelations(root, problem, budget, onVertex, breadth);
    });
    if (Array.isArray(outcome)) return outcome;
  }
  throw new GaveUp();
}
