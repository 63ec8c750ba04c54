/**
 * Hands a counterexample to the checkers that are proved in Coq. This file is trusted to ask them
 * for all that the file's target claims.
 */
import type { Budget } from "../../core/budget.js";
import { parseExact } from "../../core/exact.js";
import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { type TermJson, toTerms } from "../../matrix/decomposition.js";
import { listFrom, PROVED_RULES, provedRows, provedTerms, toQ } from "../../proved/boundary.js";
import { check_miss, type Pledge } from "../../proved/generated/Misses.js";
import { check_refit, type PricedStep } from "../../proved/generated/Refit.js";
import { check_run } from "../../proved/generated/Terms.js";
import { provedCertificate } from "../certificates/prove-certificate.js";
import type { Counterexample, RefitStep } from "./counterexample.js";
import { isCheckedTarget, meanings } from "./targets.js";

/** The proved check of a counterexample's certificate. */
export function provedCertificateOf({ matrix, optimum }: Counterexample, budget: Budget): boolean | undefined {
  // The word "optimal" is a claim too, so the checker is given the bound that it implies.
  const lowerBound = optimum.status === "optimal" ? optimum.terms.length : optimum.lowerBound;
  return provedCertificate({ ...optimum, matrix, lowerBound }, budget);
}

/**
 * The proved check of all but a counterexample's certificate. It gives `undefined` for rounded
 * terms, of which the Coq model says nothing.
 */
export function provedMiss(file: Counterexample): boolean | undefined {
  const { target, optimum, heuristic, greedy } = file;
  if (heuristic.tolerance !== undefined) return undefined;
  const matrix = balancedMatrix(file.matrix);
  const { order } = matrix;
  const [rows, longer] = [provedRows(matrix), termsOf(heuristic)];
  if (!check_miss(order, rows, termsOf(optimum), longer, pledgeOf(target))) return false;
  if (!heuristic.steps) return true;

  const steps = listFrom(heuristic.steps, pricedStep);
  if (!check_refit(order, rows, steps, longer)) return false;
  if (!greedy) return true;
  const rival = termsOf(greedy);
  return (
    check_run(order, "Greedy", rows, rival) && check_miss(order, rows, rival, longer, ["AnyTerms"])
  );
}

function termsOf({ terms }: { readonly terms: readonly TermJson[] }) {
  return provedTerms(toTerms(terms));
}

function pricedStep(step: RefitStep): PricedStep {
  const prices = listFrom(step.prices, (row) => listFrom(row, (price) => toQ(parseExact(price))));
  return [termsOf(step), prices];
}

function pledgeOf(target: Counterexample["target"]): Pledge {
  if (target === "rule") return ["SomeRun", "Family"];
  if (!isCheckedTarget(target)) return ["AnyTerms"];
  const { rule, every } = meanings[target];
  return [every ? "ShortestRun" : "SomeRun", PROVED_RULES[rule]];
}
