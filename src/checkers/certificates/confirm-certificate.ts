import type { Budget } from "../../core/budget.js";
import { at } from "../../core/input-error.js";
import {
  type BalancedMatrix,
  balancedMatrix,
  integerRows,
  placeOf,
  toRows,
} from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import { permutationFault } from "../../matrix/permutation.js";
import { demand, listOf } from "../rejection.js";
import type { Certificate } from "./certificate.js";
import { permutationsIn } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { refute } from "./rules.js";

/**
 * The tested checker. It returns a sentence on what the certificate shows, or throws a `Rejection`
 * or an `InputError` that says why it shows nothing. At a limit it throws `GaveUp`.
 */
export function confirmCertificate(certificate: Certificate, budget: Budget): string {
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
    demand(proof?.rule === "exhaust", 'a certificate with no terms needs the rule "exhaust"');
    refuteLinearly({ rows, limit: Infinity, allowed, budget }, proof);
    return "every decomposition uses an excluded permutation";
  }

  confirmTerms(matrix, terms, excluded);
  demand(
    Number.isInteger(lowerBound) && lowerBound >= 1 && lowerBound <= terms.length,
    `lowerBound must be a whole number from 1 to the number of terms, ${terms.length}`,
  );
  refute({ rows, limit: lowerBound - 1, allowed, budget }, proof);

  const range = lowerBound < terms.length ? `from ${lowerBound} to ${terms.length}` : lowerBound;
  return `the optimum${excluded.size > 0 ? " without the excluded permutations" : ""} is ${range}`;
}

function confirmTerms(matrix: BalancedMatrix, terms: Term[], excluded: ReadonlySet<string>): void {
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
}
