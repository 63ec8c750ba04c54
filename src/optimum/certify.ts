import { type Certificate, CERTIFICATE_FORMAT } from "../checkers/certificates/certificate.js";
import { type BalancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import { termsToJson } from "../matrix/decomposition.js";
import { InputError } from "../core/input-error.js";
import type { Permutation } from "../matrix/permutation.js";
import { type OptimumOptions, summarize } from "./optimum.js";
import { type Bounds, solve } from "./solve.js";

/** A certificate spells out every entry, zeros included. */
const MAX_ORDER = 2_000;

/**
 * Searches as {@link optimum} does, and returns the bounds with their proof, as plain JSON data
 * that {@link checkCertificate} confirms.
 *
 * @example
 * ```ts
 * const certificate = certify(balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]]));
 * checkCertificate(certificate).passed; // true
 * ```
 */
export function certify(matrix: BalancedMatrix, options: OptimumOptions = {}): Certificate {
  requireCertifiable(matrix);
  const bounds = solve(matrix, options, (found) => options.onProgress?.(summarize(found)));
  return certificateOf(matrix, options.exclude ?? [], bounds);
}

export function requireCertifiable({ order }: BalancedMatrix): void {
  if (order <= MAX_ORDER) return;
  throw new InputError(`a certificate holds a matrix of order ${MAX_ORDER} at most, not ${order}`);
}

export function certificateOf(
  matrix: BalancedMatrix,
  exclude: readonly Permutation[],
  { terms, lowerBound, proof }: Bounds,
): Certificate {
  return {
    format: CERTIFICATE_FORMAT,
    matrix: matrixToJson(matrix),
    ...(exclude.length > 0 && { exclude }),
    terms: termsToJson(terms),
    lowerBound,
    proof,
  };
}
