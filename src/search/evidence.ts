import { balancedMatrix } from "../matrix/balanced-matrix.js";
import { certify } from "../optimum/certify.js";
import {
  type Counterexample,
  COUNTEREXAMPLE_FORMAT,
} from "../checkers/counterexamples/counterexample.js";
import { isCheckedTarget, isRefitTarget } from "../checkers/counterexamples/targets.js";
import { refitSteps } from "../methods/refit/steps.js";
import type { Target } from "../methods/targets.js";
import type { Miss } from "./miss.js";

/** A miss needs no lower bound, so one that is hard to prove is left open. */
const WORK_FOR_BOUND = 3_000_000;

/** A counterexample, but for its evidence. */
export type SearchRecord = Pick<Counterexample, "smallest" | "maximized" | "found"> & {
  readonly target: Target | "rule" | "command";
};

/** Writes up a miss, with a certificate for the best bounds on its optimum that are within reach. */
export function withEvidence(
  miss: Miss,
  finding: SearchRecord,
  tolerance?: string,
): Counterexample {
  const { target, ...claims } = finding;
  const certificate = certify(balancedMatrix(miss.matrix), { maxWork: WORK_FOR_BOUND });
  const { format, lowerBound, proof } = certificate;
  const terms = certificate.terms.length < miss.shorter.length ? certificate.terms : miss.shorter;
  const status = terms.length === lowerBound ? "optimal" : "bounded";
  const stored = storedAs(target);
  const steps = isRefitTarget(stored) && refitSteps(balancedMatrix(miss.matrix));
  return {
    format: COUNTEREXAMPLE_FORMAT,
    target: stored,
    ...(stored !== target && { searched: target }),
    matrix: miss.matrix,
    ...claims,
    heuristic: { terms: miss.run, ...(tolerance && { tolerance }), ...(steps && { steps }) },
    ...(stored === "greedy-beats-refit" && { greedy: { terms: miss.shorter } }),
    optimum: { format, status, terms, lowerBound, proof },
  };
}

/** A file claims only what the checker can confirm, which may be less than was searched for. */
function storedAs(target: SearchRecord["target"]): Counterexample["target"] {
  if (target === "greedy-always-beats-refit") return "greedy-beats-refit";
  if (isCheckedTarget(target) || isRefitTarget(target)) return target;
  return target === "command" ? target : "rule";
}
