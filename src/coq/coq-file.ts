import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { at } from "../core/input-error.js";
import { coqRows, coqTerms } from "./syntax.js";

/** One claim of an exported file. */
export interface CoqTheorem {
  /** Its name in the file. */
  readonly name: string;
  /** What it says, in words. */
  readonly meaning: string;
  /** What it says, in Coq. */
  readonly statement: string;
  /** The tactics that prove it, if it is true. */
  readonly proof: string;
}

/** A file for `coqc`, which accepts it only if all its theorems hold. */
export interface CoqFile {
  /** The file's text. */
  readonly source: string;
  /** The theorems that it states. */
  readonly theorems: readonly CoqTheorem[];
}

/** Defines the matrix as `A` and each list of terms under its name, then states the theorems. */
export function coqFile(
  matrix: BalancedMatrix,
  lists: Readonly<Record<string, readonly Term[]>>,
  theorems: readonly CoqTheorem[],
): CoqFile {
  const parts = [
    "(** Written by birkhoff-check. With its Coq library built in the folder MODEL, check this by\n" +
      "    coqc -Q MODEL BirkhoffCheck FILE.v *)\n" +
      "From BirkhoffCheck Require Import Check.",
    `Definition A : matrix := of_rows\n${coqRows(matrix)}.`,
    ...Object.entries(lists).map(
      ([name, terms]) => `Definition ${name} : list term :=\n${at(name, () => coqTerms(terms))}.`,
    ),
    ...theorems.map(
      ({ name, meaning, statement, proof }) =>
        `(** ${meaning} *)\nTheorem ${name} : ${statement}.\nProof. ${proof} Qed.`,
    ),
    theorems.map(({ name }) => `Print Assumptions ${name}.`).join("\n"),
  ];
  return { source: `${parts.join("\n\n")}\n`, theorems };
}
