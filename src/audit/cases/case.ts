import type { OptimumBounds } from "../../laws/law.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { TermJson } from "../../matrix/decomposition.js";
import type { Rows } from "../../subjects/subject.js";

interface Described {
  readonly name: string;
  /** The kind of bug that the case brings out. */
  readonly catches: string;
}

/** A matrix to be decomposed. */
export interface ValidCase extends Described {
  /** It has line sum 1. */
  readonly matrix: BalancedMatrix;
  /** What is known of the optimum beforehand. */
  readonly optimum?: OptimumBounds;
}

/** Rows to be refused. */
export interface InvalidCase extends Described {
  readonly rows: Rows;
  /** Completes "a matrix …". */
  readonly defect: string;
}

export type Case = ValidCase | InvalidCase;

export function orderOf(sample: Case): number {
  return "rows" in sample ? sample.rows.length : sample.matrix.order;
}

/** What the audit keeps of a file in counterexamples/. */
export interface CorpusEntry {
  readonly name: string;
  readonly target: string;
  readonly matrix: readonly (readonly string[])[];
  readonly lowerBound: number;
  /** The shortest decomposition known. */
  readonly terms: readonly TermJson[];
}
