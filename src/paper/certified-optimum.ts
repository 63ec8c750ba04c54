import { checkCertificate } from "../certificates/check-certificate.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Permutation } from "../matrix/permutation.js";
import { certify } from "../optimum/certify.js";

/** The optimum if its certificate is accepted, and otherwise a text that no claim equals. */
export function certifiedOptimum(matrix: BalancedMatrix, exclude: Permutation[] = []) {
  const certificate = certify(matrix, { exclude });
  const { lowerBound, terms } = certificate;
  if (!checkCertificate(certificate).passed) return "certificate rejected";
  return lowerBound === terms.length ? lowerBound : `${lowerBound} to ${terms.length}`;
}
