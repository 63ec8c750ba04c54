/**
 * Hints for the checker of certificates that is proved in Coq. That checker searches for nothing:
 * it asks for each case, each Farkas functional and each lattice when it needs one, and checks what
 * it is given. So no fault in this folder can get a false claim accepted, and doubles are used
 * freely. The solver shares the code that plans a lattice.
 */
import type { Budget } from "../../core/budget.js";
import { arrayFrom, listFrom } from "../../proved/boundary.js";
import type * as Proved from "../../proved/generated/Certificate.js";
import type { Table } from "../../proved/generated/Tables.js";
import type { List } from "../../proved/primitives.js";
import type { LinearProof, Proof } from "../certificates/certificate.js";
import { SHORTER_EXISTS } from "../certificates/claim.js";
import { cellsToPair, suppliesOf } from "../certificates/rules.js";
import { demand } from "../rejection.js";
import { linearCases } from "./linear-cases.js";
import { splitCases } from "./split-cases.js";
import { type Asked, Subproblem } from "./subproblem.js";

/** Finds the functional which shows that the allowed permutations cannot add up to the matrix. */
export function infeasibilityHint(budget: Budget): (asked: Asked) => Table {
  return (asked) => {
    const whole = Subproblem.of(asked, budget);
    demand("impossible" in whole.start, SHORTER_EXISTS);
    return whole.farkasFunctional(whole.start.impossible);
  };
}

/**
 * Whether a true proof might get hints that are not good enough. Those for `relations` are planned
 * in doubles. The hints for every other rule are exact, and as good as hints can be.
 */
export function hintsMayFail(proof: Proof | undefined): boolean {
  if (proof?.rule !== "peel" && proof?.rule !== "pairs") return proof?.rule === "relations";
  return Object.values(proof.branches ?? {}).some(hintsMayFail);
}

/** A refutation of `limit` terms, in the form that the proved checker takes. */
export function withHints(proof: Proof | undefined, limit: number, budget: Budget): Proved.Proof {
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
