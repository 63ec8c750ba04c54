import { balancedMatrix, integerRows, placeOf, toRows } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { at, requireFormat } from "../../core/input-error.js";
import { permutationFault } from "../../matrix/permutation.js";
import { type Certificate, CERTIFICATE_FORMAT } from "./certificate.js";
import { permutationsIn } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { demand, listOf } from "../rejection.js";
import { refute } from "./rules.js";
import type { Budget } from "../../core/budget.js";
import { provedRows, provedTerms, toNat } from "../../proved/boundary.js";
import { check_no_decomposition_within } from "../../proved/generated/Search.js";
import { check_decomposition } from "../../proved/generated/Terms.js";
import {
  type CertificateVerdict,
  type CheckOptions,
  type Checks,
  judge,
  unknownFields,
} from "../verdict.js";

/**
 * Confirms, exactly and with none of the solver's code, that a certificate's terms add up to its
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
    prove: (budget) => budget.attempt(() => provedCertificate(certificate), 600_000),
    notChecked: unknownFields(certificate, FIELDS),
  };
}

const FIELDS = ["format", "matrix", "exclude", "terms", "lowerBound", "proof"];

/** Proves the bound by the model's own search, which does not read the certificate's proof. */
function provedCertificate({ matrix: given, terms, lowerBound, exclude = [] }: Certificate) {
  if (exclude.length > 0 || terms.length === 0) return undefined;
  const matrix = balancedMatrix(given);
  const rows = provedRows(matrix);
  if (!check_decomposition(matrix.order, rows, provedTerms(toTerms(terms)))) return false;
  return check_no_decomposition_within(matrix.order, rows, toNat(lowerBound - 1)) || undefined;
}

function confirmCertificate(certificate: Certificate, budget: Budget): string {
  const onStep = () => budget.spend(1);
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
      { rows, limit: Infinity, allowed, onStep },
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
  refute({ rows, limit: lowerBound - 1, allowed, onStep }, proof);

  const range = lowerBound < terms.length ? `from ${lowerBound} to ${terms.length}` : lowerBound;
  return `the optimum${excluded.size > 0 ? " without the excluded permutations" : ""} is ${range}`;
}
