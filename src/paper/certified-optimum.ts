import type { Certificate } from "../checkers/certificates/certificate.js";
import { checkCertificate } from "../checkers/certificates/check-certificate.js";

export const REJECTED = "certificate rejected";

/** The optimum that a certificate proves. Anything less is a text, which no count equals. */
export function certifiedOptimum(certificate: Certificate): number | string {
  const { lowerBound, terms } = certificate;
  if (!checkCertificate(certificate, { proved: "never" }).passed) return REJECTED;
  if (terms.length === 0) return "no decomposition";
  return lowerBound === terms.length ? lowerBound : `${lowerBound} to ${terms.length}`;
}
