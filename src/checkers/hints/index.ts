/**
 * Hints for the checker of certificates that is proved in Coq. That checker searches for nothing:
 * it asks for each case, each Farkas functional and each lattice when it needs one, and checks what
 * it is given. So no fault in this folder can get a false claim accepted, and doubles are used
 * freely. The solver shares the code that plans a lattice.
 */
import type { Budget } from "../../core/budget.js";
import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { arrayFrom, listFrom, provedRows, provedTerms, toNat } from "../../proved/boundary.js";
import * as Proved from "../../proved/generated/Certificate.js";
import type { Table } from "../../proved/generated/Tables.js";
import type { List } from "../../proved/primitives.js";
import type { Certificate, LinearProof, Proof } from "../certificates/certificate.js";
import { SHORTER_EXISTS } from "../certificates/claim.js";
import { cellsToPair, suppliesOf } from "../certificates/rules.js";
import { demand, Rejection } from "../rejection.js";
import { linearCases } from "./linear-cases.js";
import { splitCases } from "./split-cases.js";
import { type Asked, Subproblem } from "./subproblem.js";

/**
 * Gives `true` if proved code confirms the whole certificate: its terms, its exclusions and its
 * bound. Gives `false` if the certificate is wrong, and `undefined` if the hints may be at fault.
 * Its fields must have the right types, as the tested checker makes sure.
 */
export function provedCertificate(certificate: Certificate, budget: Budget): boolean | undefined {
  try {
    if (runChecker(certificate, budget)) return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
  // The hints for every other rule are exact, and as good as hints can be.
  return usesRelations(certificate.proof) ? undefined : false;
}

function runChecker(certificate: Certificate, budget: Budget): boolean {
  const { exclude = [], lowerBound, proof } = certificate;
  const matrix = balancedMatrix(certificate.matrix);
  const terms = provedTerms(toTerms(certificate.terms));
  const rows = provedRows(matrix);
  const excluded = listFrom(exclude, (permutation) => listFrom(permutation, toNat));
  if (terms === null) {
    return Proved.check_infeasible(matrix.order, rows, excluded, (asked) => {
      const whole = Subproblem.of(asked, budget);
      demand("impossible" in whole.start, SHORTER_EXISTS);
      return whole.farkasFunctional(whole.start.impossible);
    });
  }
  const hinted = withHints(proof, lowerBound - 1, budget);
  return Proved.check_certificate(matrix.order, rows, excluded, terms, toNat(lowerBound), hinted);
}

function usesRelations(proof: Proof | undefined): boolean {
  if (proof?.rule !== "peel" && proof?.rule !== "pairs") return proof?.rule === "relations";
  return Object.values(proof.branches ?? {}).some(usesRelations);
}

/** A refutation of `limit` terms, in the form that the proved checker takes. */
function withHints(proof: Proof | undefined, limit: number, budget: Budget): Proved.Proof {
  // Counting refutes zero terms at once, and the trees of cases assume that there is room for one.
  if (proof === undefined || proof.rule === "count" || limit === 0) {
    const threshold = (lines: Table) => suppliesOf(arrayFrom(lines).map(arrayFrom))[limit] ?? 0;
    return ["Count", threshold];
  }
  if (proof.rule !== "peel" && proof.rule !== "pairs") {
    const linear: LinearProof = proof;
    return ["Linear", (asked: Asked) => linearCases(Subproblem.of(asked, budget), limit, linear)];
  }
  const branch = (permutation: List<number>) =>
    withHints(proof.branches?.[arrayFrom(permutation).join()], limit - 1, budget);
  if (proof.rule === "peel") {
    // The tested checker reads a cell as text, and ignores one that is not in the matrix.
    const cells = proof.cells
      .map(String)
      .filter((cell) => /^(0|[1-9]\d{0,8}),(0|[1-9]\d{0,8})$/.test(cell));
    const toPair = (cell: string) => cell.split(",").map(Number) as [number, number];
    return ["Peel", listFrom(cells, toPair), branch];
  }
  const pair = (asked: Asked) => {
    const whole = Subproblem.of(asked, budget);
    return splitCases(whole, limit, cellsToPair({ rows: whole.rows, limit }));
  };
  return ["Pairs", branch, pair];
}
