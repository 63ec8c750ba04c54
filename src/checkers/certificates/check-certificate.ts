import { requireFormat } from "../../core/input-error.js";
import { provedCertificate } from "../hints/index.js";
import {
  type CertificateVerdict,
  type CheckOptions,
  type Checks,
  judge,
  unknownFields,
} from "../verdict.js";
import { type Certificate, CERTIFICATE_FORMAT } from "./certificate.js";
import { confirmCertificate } from "./confirm-certificate.js";

/**
 * Confirms, exactly and without trusting the solver, that a certificate's terms add up to its
 * matrix and that no decomposition has fewer than `lowerBound` terms.
 *
 * @throws {@link InputError} if `json` is not a certificate in a known format.
 * @example
 * ```ts
 * const { passed, proved, message } = checkCertificate(JSON.parse(text));
 * // true, true, "the optimum is 10"
 * ```
 */
export function checkCertificate(json: unknown, options: CheckOptions = {}): CertificateVerdict {
  return judge(certificateChecks(json), options);
}

/** The tested and the proved check of a certificate. */
export function certificateChecks(json: unknown): Checks {
  requireFormat(json, CERTIFICATE_FORMAT);
  const certificate = json as Certificate;
  return {
    confirm: (budget) => confirmCertificate(certificate, budget),
    prove: (budget) => provedCertificate(certificate, budget),
    notChecked: unknownFields(certificate, FIELDS),
  };
}

const FIELDS = ["format", "matrix", "exclude", "terms", "lowerBound", "proof"];
