import type { RuleName } from "../targets.js";
import { Budget } from "../../core/budget.js";
import { Residual } from "./residual.js";
import { keyOf, type SmallMatrix, type SmallTerm } from "./small-matrix.js";

/** Hooks into {@link runWithin}. */
export interface RunOptions {
  /** What the search may spend. Default: no limit. */
  readonly budget?: Budget;
  /** Sees each residual that has no run of `terms` steps, though the bounds allow that many. */
  readonly onDeadEnd?: (residual: Residual, terms: number) => void;
}

/** A run of the rule with at most `limit` terms, if any tie-break gives one. */
export function runWithin(
  matrix: SmallMatrix,
  rule: RuleName,
  limit: number,
  { budget = new Budget(), onDeadEnd }: RunOptions = {},
): SmallTerm[] | undefined {
  const residual = new Residual(matrix, budget);
  const tooFew = new Map<string, number>();
  const run: SmallTerm[] = [];
  const finish = (terms: number): boolean => {
    if (residual.nonzeros === 0) return true;
    if (!residual.mayFit(terms)) return false;
    const key = keyOf(residual.entries);
    if ((tooFew.get(key) ?? 0) >= terms) return false;
    const steps = residual.steps(rule, terms);
    for (const step of steps.sort((a, b) => b.zeros - a.zeros)) {
      residual.take(step);
      run.push(step);
      if (finish(terms - 1)) return true;
      run.pop();
      residual.putBack(step);
    }
    onDeadEnd?.(residual, terms);
    tooFew.set(key, terms);
    return false;
  };
  return finish(limit) ? run : undefined;
}

/** A run of the rule with more than `limit` terms, if any tie-break gives one. */
export function runBeyond(
  matrix: SmallMatrix,
  rule: RuleName,
  limit: number,
  budget = new Budget(),
): SmallTerm[] | undefined {
  const residual = new Residual(matrix, budget);
  const tooMany = new Map<string, number>();
  const run: SmallTerm[] = [];
  const finish = (terms: number, lineSum: number): boolean => {
    // Each step takes at least 1 and annihilates an entry, and the last annihilates n.
    if (lineSum === 0) return terms <= 0;
    if (terms > lineSum || terms > residual.nonzeros - matrix.order + 1) return false;
    const key = keyOf(residual.entries);
    if ((tooMany.get(key) ?? Infinity) <= terms) return false;
    for (const step of residual.steps(rule).sort((a, b) => a.zeros - b.zeros)) {
      residual.take(step);
      run.push(step);
      if (finish(terms - 1, lineSum - step.coefficient)) return true;
      run.pop();
      residual.putBack(step);
    }
    tooMany.set(key, terms);
    return false;
  };
  const lineSum = matrix.entries.slice(0, matrix.order).reduce((sum, value) => sum + value);
  return finish(limit + 1, lineSum) ? run : undefined;
}

/** The shortest run of the rule over all its tie-breaks. */
export function shortestRun(matrix: SmallMatrix, rule: RuleName, budget?: Budget): SmallTerm[] {
  return improved((best) => runWithin(matrix, rule, (best?.length ?? Infinity) - 1, { budget }));
}

/** The longest run of the rule over all its tie-breaks. */
export function longestRun(matrix: SmallMatrix, rule: RuleName, budget?: Budget): SmallTerm[] {
  return improved((best) => runBeyond(matrix, rule, best?.length ?? 0, budget));
}

function improved(improve: (best?: SmallTerm[]) => SmallTerm[] | undefined): SmallTerm[] {
  let best: SmallTerm[] = [];
  for (let next = improve(); next; next = improve(best)) best = next;
  return best;
}
