import type Fraction from "fraction.js";
import type { BalancedMatrix } from "../balanced-matrix.js";

/** The names of a matrix's rows and columns. A side that the file left unnamed is numbered from 1. */
export interface Labels {
  /** The name of each row. */
  readonly rows: readonly string[];
  /** The name of each column. */
  readonly columns: readonly string[];
}

/** How a nearly balanced matrix was made exactly balanced. Positions count from 0. */
export interface Repair {
  /** Why the imbalance was accepted: the rounding of the digits explains it, or it is tolerated. */
  readonly reason: "rounding" | "tolerance";
  /** The most by which an entry went up or down. */
  readonly largestChange: Fraction;
  /** The row of that entry. */
  readonly row: number;
  /** The column of that entry. */
  readonly column: number;
  /** How many entries changed. */
  readonly changed: number;
  /** How many of those became zero. */
  readonly zeroed: number;
}

/** What was added to complete a matrix. Positions count from 0. */
export interface Padding {
  /** How many rows were given. Any later row is a dummy. */
  readonly rows: number;
  /** How many columns were given. Any later column is a dummy. */
  readonly columns: number;
  /** The amount that was added at each position, row by row. */
  readonly added: readonly { row: number; column: number; amount: Fraction }[];
}

/** How a matrix was scaled, so that each of its rows and columns sums to 1. */
export interface Scaling {
  /** The factor of each row, as a decimal. It is text, as it can be beyond the range of doubles. */
  readonly rows: readonly string[];
  /** The factor of each column, in the same way. */
  readonly columns: readonly string[];
  /** The most by which a scaled entry was then moved, to make the sums exact. */
  readonly largestChange: Fraction;
  /** How many nonzeros were dropped because they lie on no permutation. */
  readonly dropped: number;
  /** How many others were so small after scaling that they became zero. */
  readonly zeroed: number;
}

/** A balanced matrix, with all that was learned or changed on the way to it. */
export interface LoadedMatrix {
  /** Its name, in a file that names its matrices. */
  readonly id?: string;
  /** The matrix, after any scaling, repair or padding. */
  readonly matrix: BalancedMatrix;
  /** The names of its rows and columns, if the file has any. */
  readonly labels?: Labels;
  /** Present if it was repaired. */
  readonly repair?: Repair;
  /** Present if it was padded. */
  readonly padding?: Padding;
  /** Present if it was scaled. */
  readonly scaling?: Scaling;
  /** Sentences to show the user: what was assumed, skipped, repaired or added. */
  readonly notes: readonly string[];
}
