/**
 * Hands a certificate to the checker that is proved in Coq. This file is trusted to pass on the
 * matrix, the terms, the exclusions and the bound. The proof and its hints need no trust.
 */
import type { Budget } from "../../core/budget.js";
import { type BalancedMatrix, balancedMatrix } from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";
import { listFrom, provedRows, provedTerms, toNat } from "../../proved/boundary.js";
import { check_certificate, check_infeasible } from "../../proved/generated/Certificate.js";
import { guardedProof } from "../../proved/hint-guard.js";
import { hintsMayFail, infeasibilityHint, withHints } from "../hints/index.js";
import { Rejection } from "../rejection.js";
import type { Certificate, Proof } from "./certificate.js";

/** What a certificate states, once it is read. */
export interface Statement {
  readonly matrix: BalancedMatrix;
  readonly terms: readonly Term[];
  readonly exclude: readonly Permutation[];
  readonly lowerBound: number;
}

/** {@link provedStatement} for a certificate whose fields have the right types. */
export function provedCertificate(certificate: Certificate, budget: Budget): boolean | undefined {
  const { exclude = [], lowerBound, proof } = certificate;
  const [matrix, terms] = [balancedMatrix(certificate.matrix), toTerms(certificate.terms)];
  return provedStatement({ matrix, terms, exclude, lowerBound }, proof, budget);
}

/**
 * Gives `true` if proved code confirms the terms, the exclusions and the bound. Gives `false` if
 * the statement or its proof is wrong, and `undefined` if the hints may be at fault.
 */
export function provedStatement(
  statement: Statement,
  proof: Proof,
  budget: Budget,
): boolean | undefined {
  try {
    if (isAccepted(statement, proof, budget)) return true;
  } catch (error) {
    // The search for hints has met a decomposition that the proof was meant to rule out.
    if (error instanceof Rejection) return false;
    throw error;
  }
  return hintsMayFail(proof) ? undefined : false;
}

function isAccepted(statement: Statement, proof: Proof, budget: Budget): boolean {
  const { matrix, terms, exclude, lowerBound } = statement;
  const rows = provedRows(matrix);
  const excluded = listFrom(exclude, (permutation) => listFrom(permutation, toNat));
  if (terms.length === 0) {
    return check_infeasible(matrix.order, rows, excluded, infeasibilityHint(budget));
  }
  const hinted = guardedProof(withHints(proof, lowerBound - 1, budget));
  const bound = toNat(lowerBound);
  return check_certificate(matrix.order, rows, excluded, provedTerms(terms), bound, hinted);
}
