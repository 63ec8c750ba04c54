import { requireFormat } from "../../core/input-error.js";
import { evidenceIn } from "../evidence.js";
import {
  type CertificateVerdict,
  type CheckOptions,
  checkOptions,
  judge,
  unknownFields,
} from "../verdict.js";
import { type Certificate, CERTIFICATE_FORMAT } from "./certificate.js";
import { confirmCertificate } from "./confirm-certificate.js";
import { provedCertificate } from "./prove-certificate.js";

/**
 * Confirms, exactly and without trusting the solver, that a certificate's terms add up to its
 * matrix and that no decomposition has fewer than `lowerBound` terms.
 *
 * @param json - The certificate, or its JSON text.
 * @throws {@link InputError} if `json` is not a certificate in a known format, or an option is wrong.
 * @example
 * ```ts
 * const { passed, proved, message } = checkCertificate(JSON.parse(text));
 * // true, true, "the optimum is 10"
 * ```
 */
export function checkCertificate(json: unknown, options: CheckOptions = {}): CertificateVerdict {
  const checked = checkOptions("checkCertificate", options);
  const certificate = evidenceIn(json, "certificate") as Certificate;
  requireFormat(certificate, CERTIFICATE_FORMAT);
  return judge(
    {
      confirm: (budget) => confirmCertificate(certificate, budget),
      prove: (budget) => provedCertificate(certificate, budget),
      notChecked: unknownFields(certificate, FIELDS),
    },
    checked,
  );
}

const FIELDS = ["format", "matrix", "exclude", "terms", "lowerBound", "proof"];
