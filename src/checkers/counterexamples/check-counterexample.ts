/**
 * The checker of counterexamples. A file claims two things: that its matrix has a short
 * decomposition, which is a certificate, and that a heuristic needs more terms, which is the miss.
 * Each is checked by tested code, which explains a rejection, and then by proved code.
 */
import type { Budget } from "../../core/budget.js";
import { at, InputError, requireFormat } from "../../core/input-error.js";
import { CERTIFICATE_FORMAT } from "../certificates/certificate.js";
import { confirmCertificate } from "../certificates/confirm-certificate.js";
import { evidenceIn } from "../evidence.js";
import { Rejection } from "../rejection.js";
import { type CertificateVerdict, type CheckOptions, checkOptions, judge } from "../verdict.js";
import { confirmMiss } from "./confirm-miss.js";
import { provedMiss, provedCertificateOf } from "./prove-counterexample.js";
import { readCounterexample } from "./read-counterexample.js";
import { uncheckedClaims } from "./unchecked-claims.js";

/**
 * Confirms both halves of a counterexample, exactly and with none of the searcher's code: the
 * optimum by its certificate, and the miss by replaying the run and, where the target speaks of
 * every run, by trying them all. What it cannot check, such as `smallest`, it names in `notChecked`.
 *
 * @param json - The counterexample, or its JSON text.
 * @throws {@link InputError} if `json` is not a counterexample in a known format, or an option is wrong.
 * @example
 * ```ts
 * const { passed, proved, message } = checkCounterexample(search("greedy-every"));
 * // true, true, "the optimum is 4, and every run of Greedy has more than 4 terms"
 * ```
 */
export function checkCounterexample(json: unknown, options: CheckOptions = {}): CertificateVerdict {
  const checked = checkOptions("checkCounterexample", options);
  const given = evidenceIn(json, "counterexample");
  const file = readCounterexample(given);
  at("optimum", () => requireFormat(file.optimum, CERTIFICATE_FORMAT));
  const confirmOptimum = (budget: Budget) => {
    try {
      return confirmCertificate({ ...file.optimum, matrix: file.matrix }, budget);
    } catch (error) {
      if (!(error instanceof Rejection || error instanceof InputError)) throw error;
      throw new Rejection(`optimum: ${error.message}`);
    }
  };
  return judge(
    {
      confirm: (budget) => `${confirmOptimum(budget)}, and ${confirmMiss(file, budget)}`,
      prove: (budget) => provedMiss(file) && provedCertificateOf(file, budget),
      notChecked: uncheckedClaims(file, given),
    },
    checked,
  );
}
