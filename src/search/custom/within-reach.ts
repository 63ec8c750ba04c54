/** The costly facts of a matrix. Each is exact, or gives up after the same work on every machine. */
import { fewestTerms } from "../../census/misses.js";
import { Budget, GaveUp } from "../../core/budget.js";
import { oneOf } from "../../core/input-error.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { longestRun, shortestRun } from "../../methods/small/runs.js";
import { toSmall } from "../../methods/small/small-matrix.js";
import { type RuleName, rules } from "../../methods/targets.js";
import { optimum } from "../../optimum/optimum.js";
import { MAX_SOLVED_ORDER, WORK_PER_MATRIX } from "../miss.js";

export function provedOptimum(matrix: BalancedMatrix): number {
  const small = matrix.order <= MAX_SOLVED_ORDER && toSmall(matrix);
  if (small) return fewestTerms(small, new Budget({ maxWork: WORK_PER_MATRIX })).length;
  const { status, terms } = optimum(matrix, { maxWork: WORK_PER_MATRIX });
  if (status !== "optimal") throw new GaveUp();
  return terms.length;
}

export function runLength(matrix: BalancedMatrix, rule: RuleName, which: "best" | "worst"): number {
  oneOf("the rule", rule, Object.keys(rules) as RuleName[]);
  const small = toSmall(matrix);
  if (!small) throw new GaveUp();
  const extremeRun = which === "best" ? shortestRun : longestRun;
  return extremeRun(small, rule, new Budget({ maxWork: WORK_PER_MATRIX })).length;
}
