import type { Term } from "../matrix/decomposition.js";
import { Budget, GaveUp } from "../core/budget.js";
import { optimum } from "../optimum/optimum.js";
import { targetRecords, type Target } from "../methods/targets.js";
import { runBeyond, runWithin } from "../methods/small/runs.js";
import { fromSmall, type SmallMatrix, type SmallTerm } from "../methods/small/small-matrix.js";

/**
 * An optimal decomposition, over rational coefficients. This is nearly always a run of the family.
 * A term that covers some cell alone is a valid step, so a decomposition that beats every run ends
 * in terms that cover each cell twice, which takes two terms for each nonzero of a line. The general
 * solver is needed only if the search for a run meets a residual with that many terms to spare.
 */
export function fewestTerms(
  matrix: SmallMatrix,
  budget = new Budget(),
): readonly (SmallTerm | Term)[] {
  for (let best: SmallTerm[] | undefined; ;) {
    let roomForCover = false;
    const shorter = runWithin(matrix, "family", (best?.length ?? Infinity) - 1, {
      budget,
      onDeadEnd: (residual, terms) => (roomForCover ||= terms >= 2 * residual.fullestLine()),
    });
    if (shorter) best = shorter;
    else if (best && !roomForCover) return best;
    else return solved(matrix, budget);
  }
}

function solved(matrix: SmallMatrix, budget: Budget): Term[] {
  const { terms, status } = optimum(fromSmall(matrix), { maxWork: budget.workLeft });
  if (status !== "optimal") throw new GaveUp("the optimum is out of reach");
  return terms;
}

/** Whether a target's runs have more terms than a decomposition with `shorter` terms. */
export function isMiss(matrix: SmallMatrix, target: Target, shorter: number, budget?: Budget) {
  const { rule, every } = targetRecords[target];
  if (every) return runWithin(matrix, rule, shorter, { budget }) === undefined;
  return runBeyond(matrix, rule, shorter, budget) !== undefined;
}
