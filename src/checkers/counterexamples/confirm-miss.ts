import type { Budget } from "../../core/budget.js";
import { parseExact, ZERO } from "../../core/exact.js";
import { at } from "../../core/input-error.js";
import { type BalancedMatrix, balancedMatrix, placeOf, toRows } from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import { permutationFault } from "../../matrix/permutation.js";
import { demand } from "../rejection.js";
import { confirmRefit } from "./check-refit.js";
import { confirmNoShorterRun, confirmRun } from "./check-runs.js";
import type { Counterexample } from "./counterexample.js";
import { isCheckedTarget, isRefitTarget, meanings } from "./targets.js";

/**
 * The tested check of all but a counterexample's certificate. It says what is confirmed of the
 * heuristic, or throws a rejection.
 */
export function confirmMiss(file: Counterexample, budget: Budget): string {
  const { target, optimum, heuristic, greedy } = file;
  const matrix = balancedMatrix(file.matrix);
  const shorter = optimum.terms.length;
  demand(matrix.unit.equals(1n), "the matrix is not in lowest integer terms");
  demand(
    optimum.status === "bounded" || optimum.lowerBound === shorter,
    `the ${shorter} terms are called optimal, but the lower bound is ${optimum.lowerBound}`,
  );
  const run = at("heuristic", () => toTerms(heuristic.terms));
  confirmDecomposition(matrix, run, heuristic.tolerance ?? "0");
  demand(run.length > shorter, `the heuristic's ${run.length} terms are no more than ${shorter}`);
  if (target === "command") return `the command's answer has ${run.length} terms`;
  if (isRefitTarget(target)) {
    confirmRefit(matrix, heuristic.steps!, run);
    if (!greedy) return `a run of refit has ${run.length} terms`;
    const rival = at("greedy", () => toTerms(greedy.terms));
    confirmDecomposition(matrix, rival, "0");
    confirmRun(matrix, "greedy", rival);
    demand(rival.length < run.length, `Greedy's ${rival.length} terms are no fewer than refit's`);
    return `a run of refit has ${run.length} terms, where one of Greedy has ${rival.length}`;
  }
  if (!isCheckedTarget(target)) {
    confirmRun(matrix, "family", run);
    return `the rule's run has ${run.length} terms`;
  }
  const { rule, every, runs } = meanings[target];
  confirmRun(matrix, rule, run);
  if (!every) return `${runs} has ${run.length} terms`;
  confirmNoShorterRun(matrix, rule, run.length, budget);
  return `${runs} has more than ${shorter} terms`;
}

function confirmDecomposition(matrix: BalancedMatrix, terms: Term[], tolerance: string): void {
  const slack = at("tolerance", () => parseExact(tolerance)).mul(matrix.lineSum);
  // The entries are integers, so with an error below 1/2 the terms still determine the matrix.
  demand(slack.gte(ZERO), "the tolerance is negative");
  demand(slack.mul(2n).lt(1n), "the tolerance is too large to mean anything");
  const rest = toRows(matrix);
  for (const [index, { coefficient, permutation }] of terms.entries()) {
    const fault = permutationFault(permutation, matrix.order);
    demand(!fault, `the heuristic's term ${index + 1} is not a permutation: ${fault}`);
    demand(coefficient.gt(ZERO), `the heuristic's coefficient ${index + 1} is not positive`);
    permutation.forEach((column, row) => (rest[row][column] = rest[row][column].sub(coefficient)));
  }
  for (const [row, entries] of rest.entries()) {
    const column = entries.findIndex((entry) => entry.abs().gt(slack));
    demand(column < 0, `the heuristic's terms miss the matrix at ${placeOf(row, column)}`);
  }
}
