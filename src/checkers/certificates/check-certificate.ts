import { balancedMatrix, integerRows, placeOf, toRows } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { at, InputError, requireFormat } from "../../core/input-error.js";
import { permutationFault } from "../../matrix/permutation.js";
import { type Certificate, CERTIFICATE_FORMAT } from "./certificate.js";
import { permutationsIn } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { demand, listOf, Rejection } from "../rejection.js";
import { refute } from "./rules.js";

/** The checker's answer. */
export interface CertificateVerdict {
  /** Whether the decomposition and the lower bound are both confirmed. */
  readonly passed: boolean;
  /** What is confirmed, or else why the certificate is rejected. */
  readonly message: string;
}

/**
 * Confirms, exactly and with none of the solver's code, that a certificate's terms add up to its
 * matrix and that no decomposition has fewer than `lowerBound` terms.
 *
 * @throws {@link InputError} if `json` is not a certificate in a known format.
 * @example
 * ```ts
 * checkCertificate(JSON.parse(text)); // { passed: true, message: "the optimum is 10" }
 * ```
 */
export function checkCertificate(json: unknown): CertificateVerdict {
  requireFormat(json, CERTIFICATE_FORMAT);
  try {
    return { passed: true, message: confirm(json as Certificate) };
  } catch (error) {
    if (!(error instanceof Rejection || error instanceof InputError)) throw error;
    return { passed: false, message: error.message };
  }
}

function confirm(certificate: Certificate): string {
  const { lowerBound, proof, exclude = [] } = certificate;
  const matrix = at("matrix", () => balancedMatrix(certificate.matrix));
  const terms = toTerms(certificate.terms);
  const excluded = new Set<string>();
  for (const permutation of listOf(exclude, "exclude")) {
    const fault = permutationFault(listOf(permutation, "an exclusion"), matrix.order);
    demand(!fault, `an exclusion is not a permutation: ${fault}`);
    excluded.add(permutation.join());
  }

  const rows = integerRows(matrix);
  const allowed = () => permutationsIn(rows).filter((found) => !excluded.has(found.join()));
  if (terms.length === 0) {
    refuteLinearly(
      { rows, limit: Infinity, allowed },
      proof?.rule === "exhaust" ? proof : undefined,
    );
    return "every decomposition uses an excluded permutation";
  }

  const rest = toRows(matrix);
  for (const [index, { coefficient, permutation }] of terms.entries()) {
    const fault = permutationFault(permutation, matrix.order);
    demand(!fault, `term ${index + 1} is not a permutation: ${fault}`);
    demand(coefficient.gt(0n), `the coefficient of term ${index + 1} is not positive`);
    demand(!excluded.has(permutation.join()), `term ${index + 1} has an excluded permutation`);
    permutation.forEach((column, row) => (rest[row][column] = rest[row][column].sub(coefficient)));
  }
  for (const [row, entries] of rest.entries()) {
    const column = entries.findIndex((entry) => entry.n !== 0n);
    demand(column < 0, `the terms do not add up to the matrix at ${placeOf(row, column)}`);
  }

  demand(
    Number.isInteger(lowerBound) && lowerBound >= 1 && lowerBound <= terms.length,
    `lowerBound must be a whole number from 1 to the number of terms, ${terms.length}`,
  );
  refute({ rows, limit: lowerBound - 1, allowed }, proof);

  const range = lowerBound < terms.length ? `from ${lowerBound} to ${terms.length}` : lowerBound;
  return `the optimum${excluded.size > 0 ? " without the excluded permutations" : ""} is ${range}`;
}
