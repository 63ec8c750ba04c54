import { type CertificateVerdict, checkCertificate } from "../certificates/check-certificate.js";
import { demand, Rejection } from "../rejection.js";
import { type BalancedMatrix, balancedMatrix, placeOf, toRows } from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import { parseExact, ZERO } from "../../core/exact.js";
import { at, InputError } from "../../core/input-error.js";
import { permutationFault } from "../../matrix/permutation.js";
import { confirmRefit } from "./check-refit.js";
import { confirmNoRunWithin, confirmRun } from "./check-runs.js";
import type { Counterexample } from "./counterexample.js";
import { readCounterexample } from "./read-counterexample.js";
import { isCheckedTarget, isRefitTarget, meanings } from "./targets.js";

/**
 * Confirms both halves of a counterexample, exactly and with none of the searcher's code: the
 * optimum by its certificate, and the miss by replaying the run and, where the target speaks of
 * every run, by trying them all. The claim in `smallest` is confirmed by running `found.command`.
 *
 * @throws {@link InputError} if `json` is not a counterexample in a known format.
 * @example
 * ```ts
 * checkCounterexample(search("greedy-every"));
 * // { passed: true, message: "the optimum is 4, and every run of Greedy has more than 4 terms" }
 * ```
 */
export function checkCounterexample(json: unknown): CertificateVerdict {
  const counterexample = readCounterexample(json);
  const optimum = checkCertificate({ ...counterexample.optimum, matrix: counterexample.matrix });
  if (!optimum.passed) return { passed: false, message: `optimum: ${optimum.message}` };
  try {
    return { passed: true, message: `${optimum.message}, and ${confirmMiss(counterexample)}` };
  } catch (error) {
    if (!(error instanceof Rejection || error instanceof InputError)) throw error;
    return { passed: false, message: error.message };
  }
}

function confirmMiss({ target, matrix: rows, optimum, heuristic, greedy }: Counterexample): string {
  const matrix = balancedMatrix(rows);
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
    confirmRefit(matrix, heuristic.steps ?? [], run);
    if (!greedy) return `a run of refit has ${run.length} terms`;
    const rival = at("greedy", () => toTerms(greedy.terms));
    confirmDecomposition(matrix, rival, "0");
    confirmRun(matrix, "greedy", rival);
    demand(rival.length < run.length, `Greedy's ${rival.length} terms are no fewer than refit's`);
    return `a run of refit has ${run.length} terms, where one of Greedy has ${rival.length}`;
  }

  confirmRun(matrix, isCheckedTarget(target) ? meanings[target].rule : "family", run);
  if (target === "rule") return `the rule's run has ${run.length} terms`;
  const { rule, every, runs } = meanings[target];
  if (!every) return `${runs} has ${run.length} terms`;
  confirmNoRunWithin(matrix, rule, shorter);
  return `${runs} has more than ${shorter} terms`;
}

function confirmDecomposition(matrix: BalancedMatrix, terms: Term[], tolerance: string): void {
  const slack = at("tolerance", () => parseExact(tolerance)).mul(matrix.lineSum);
  // Below 1/2, rounding each sum gives the matrix back.
  demand(slack.gte(ZERO) && slack.mul(2n).lt(1n), "the tolerance is too large to mean anything");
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
