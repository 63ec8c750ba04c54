/**
 * Terms as other people write them. One reader, `readTerms`, recognises what a library returns or
 * a file holds, and converts it exactly. It judges nothing: that is left to the laws.
 */
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { PairProblem } from "../../problems/problem.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";

/** Stands in a list of indices for a row that has no column. */
export const NO_COLUMN = -1;

/** A row and a column, counting from 0. */
export type Position = readonly [row: number, column: number];

/** What the reader has to know of the matrix that the terms belong to. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
  /** Under any problem but `balanced`, a term may give a row no column, or several. */
  readonly problem?: "balanced" | PairProblem;
  /** With these, a term may name its rows and columns. */
  readonly labels?: Labels;
  /** The assignment or the demand, which settles the form of terms that fit several. */
  readonly matrix?: () => RectangularMatrix;
}

/** A term that has been read. Its indices may be out of range, or repeated. */
export interface GivenTerm extends Term {
  /** Present if `permutation` does not say it all, as when a row has two columns. */
  readonly pairs?: readonly Position[];
}

/** Why a term has no form that the laws could judge. `text` completes "row 3 …". */
export interface RowFault {
  readonly row: number;
  readonly text: string;
  readonly cause?: string;
}

/** Where a term has its ones. */
export interface Placement extends Omit<GivenTerm, "coefficient"> {
  readonly fault?: RowFault;
}

/** Somebody's terms, converted exactly but not yet judged. */
export interface GivenTerms {
  readonly terms: readonly GivenTerm[];
  readonly shape: Shape;
  /** Whether any coefficient was a floating-point number, and so may be rounded. */
  readonly floatingPoint: boolean;
  /** What was recognised, such as "(weight, term) pairs, each term a 0/1 matrix". */
  readonly form: string;
  /** Whether the terms came as 0/1 matrices, which have no indices to count from 0 or from 1. */
  readonly zeroOne: boolean;
  /** How many terms of weight zero were left out. */
  readonly padding: number;
  /** The first term with a {@link RowFault}. Its permutation has no column in that row. */
  readonly misshapen?: { step: number; row: number; message: string; cause?: string };
}

/** Whether each term has to be a permutation. */
export function wantsPermutations({ problem = "balanced" }: Shape): boolean {
  return problem === "balanced";
}

/** The positions at which a term has a one. */
export function pairsOf({ pairs, permutation }: Placement): readonly Position[] {
  return (
    pairs ??
    permutation.flatMap((column, row): Position[] => (column === NO_COLUMN ? [] : [[row, column]]))
  );
}

/** The term that has a one at each of the positions. */
export function placementOf(pairs: readonly Position[], shape: Shape): Placement {
  const permutation = new Array<number>(shape.rows).fill(NO_COLUMN);
  const counts = new Array<number>(shape.rows).fill(0);
  let stray: number | undefined;
  for (const [row, column] of pairs) {
    if (row in counts) permutation[row] = ++counts[row] === 1 ? column : NO_COLUMN;
    else stray ??= row;
  }
  if (!wantsPermutations(shape)) return { permutation, pairs };
  const row = counts.findIndex((count) => count !== 1);
  if (row >= 0) {
    const text = counts[row] === 0 ? "has no column" : `has ${counts[row]} columns`;
    return { permutation, pairs, fault: { row, text } };
  }
  if (stray === undefined) return { permutation };
  // Every row has its column, so only a list that is too long shows the laws that there is more.
  const fault = { row: stray, text: "is not a row of the matrix" };
  return { permutation: [...permutation, NO_COLUMN], pairs, fault };
}

/** The first fault among the terms, as {@link GivenTerms} states it. */
export function firstMisshapen(placements: readonly Placement[], shape: Shape) {
  const step = placements.findIndex(({ fault }) => fault);
  if (step < 0) return undefined;
  const { row, text, cause } = placements[step].fault!;
  const verdict = wantsPermutations(shape) ? "is not a permutation" : "is misshapen";
  return { step, row, message: `term ${step + 1} ${verdict}: row ${row + 1} ${text}`, cause };
}
