/** Every beam is a run of the family. On a small matrix these two searches can be shorter than any. */
import type { Budget } from "../../core/budget.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { dive } from "../../solver/dive.js";
import { type Candidate, listCandidates } from "../../solver/exact/candidates.js";
import { refit } from "../refit/refit.js";
import type { Incumbent } from "./incumbent.js";

/** Beyond this many nonzeros, neither search gets anywhere in seconds. */
const MAX_NONZEROS = 64;

/** Enough for a dense matrix of order 5. */
const MAX_PERMUTATIONS = 120;

/** The most work for refit, and for listing the permutations. */
const BRIEF_WORK = 20_000;

/** Offers the terms of refit, if they come quickly. */
export function tryRefit(matrix: BalancedMatrix, best: Incumbent, budget: Budget): void {
  const terms = briefly(matrix, budget, () => refit(matrix, {}, budget));
  if (terms) best.offerFractions(terms);
}

/** The permutations that fit the matrix, if they are few enough for the exact solver's dive. */
export function fewPermutations(matrix: BalancedMatrix, budget: Budget): Candidate[] | undefined {
  const listed = briefly(matrix, budget, () => listCandidates(matrix, [], budget));
  return listed && listed.length <= MAX_PERMUTATIONS ? listed : undefined;
}

/** Dives for one term fewer than the best, again and again, until that fails. */
export function diveDown(
  matrix: BalancedMatrix,
  permutations: readonly Candidate[],
  best: Incumbent,
  budget: Budget,
): void {
  budget.attempt(() => {
    while (!best.isShortEnough) {
      best.offerFractions(dive(matrix, permutations, best.terms.length - 1, budget));
    }
  });
}

function briefly<T>(matrix: BalancedMatrix, budget: Budget, search: () => T): T | undefined {
  if (matrix.columns.length > MAX_NONZEROS) return undefined;
  return budget.attempt(search, Math.min(BRIEF_WORK, budget.workLeft / 4));
}
