import type { Term } from "../matrix/decomposition.js";
import { Budget, GaveUp } from "../core/budget.js";
import { optimum } from "../optimum/optimum.js";
import { dimension } from "../matrix/support.js";
import { decompose } from "../methods/decompose.js";
import type { MethodTarget } from "../methods/define-method.js";
import { membersOfClass } from "./canonical.js";
import { type RuleName, targetRecords, type Target } from "../methods/targets.js";
import { longestRun, runBeyond, runWithin, shortestRun } from "../methods/small/runs.js";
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

/** Whether a rule's runs, some or all, have more terms than a decomposition with `shorter` terms. */
export function isMiss(
  matrix: SmallMatrix,
  { rule, every }: { rule: RuleName; every: boolean },
  shorter: number,
  budget?: Budget,
): boolean {
  if (every) return runWithin(matrix, rule, shorter, { budget }) === undefined;
  return runBeyond(matrix, rule, shorter, budget) !== undefined;
}

/** The run of a rival that a method must be longer than: its best, or for `every` its worst. */
export function rivalRun(
  matrix: SmallMatrix,
  { rule, every }: NonNullable<MethodTarget["rival"]>,
  budget?: Budget,
) {
  return (every ? longestRun : shortestRun)(matrix, rule, budget);
}

/**
 * A miss in the class of a matrix whose optimum is `fewest`, if there is one. A method breaks its
 * ties by position, so it is tried under every order of the rows and columns.
 */
export function missInClass(matrix: SmallMatrix, target: Target, fewest: number) {
  const record = targetRecords[target];
  if ("rule" in record) return isMiss(matrix, record, fewest) ? matrix : undefined;
  const toBeat = record.rival ? rivalRun(matrix, record.rival).length : fewest;
  // Independent permutations, which are what every method gives, are no more than this.
  if (toBeat >= dimension(fromSmall(matrix))) return undefined;
  return membersOfClass(matrix).find(
    (member) => decompose(fromSmall(member), { method: record.method }).length > toBeat,
  );
}
