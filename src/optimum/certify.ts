import { type Certificate, CERTIFICATE_FORMAT } from "../checkers/certificates/certificate.js";
import { type BalancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import { termsToJson } from "../matrix/decomposition.js";
import { InputError } from "../core/input-error.js";
import type { Permutation } from "../matrix/permutation.js";
import { OPTIMUM_TYPES, type OptimumOptions, summarize } from "./optimum.js";
import { type Bounds, solve } from "./solve.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { lenientOptions } from "../core/options.js";

/** A certificate spells out every entry, zeros included. */
const MAX_ORDER = 2_000;

/**
 * Searches as {@link optimum} does, and returns the bounds with their proof, as plain JSON data
 * that {@link checkCertificate} confirms.
 *
 * @example
 * ```ts
 * const certificate = certify([[1, 2, 4], [2, 3, 2], [4, 2, 1]]);
 * checkCertificate(certificate).passed; // true
 * ```
 */
export function certify(matrix: MatrixLike, options: OptimumOptions = {}): Certificate {
  const exact = toMatrix(matrix);
  const { onProgress, ...limits } = lenientOptions("certify", options, OPTIMUM_TYPES);
  requireCertifiable(exact);
  const bounds = solve(exact, limits, (found) => onProgress?.(summarize(found)));
  return certificateOf(exact, limits.exclude ?? [], bounds);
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
