import type Fraction from "fraction.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import type { FoundMatrix, GivenMatrix } from "../matrix/given/given-matrix.js";
import type { BalanceOptions } from "../matrix/given/read-options.js";
import type { Pair } from "./pair-term.js";
import type { RectangularMatrix } from "./rectangular-matrix.js";

/** A problem whose terms are lists of pairs. */
export type PairProblem = "assignment" | "demand";

/**
 * What a matrix stands for. A `balanced` one is square, and all its rows and columns have one sum.
 * In an `assignment`, each entry is the chance that its row gets its column. In a `demand`, each
 * entry is the time for which its row needs its column.
 */
export type ProblemName = "balanced" | PairProblem;

/** Which problem a matrix poses, and what to do if its sums are slightly off. */
export interface ProblemOptions extends BalanceOptions {
  /** What the matrix stands for. Default: `"balanced"`. */
  readonly problem?: ProblemName;
}

/** The options of a function that is given an assignment or a demand. */
export interface PairProblemOptions extends ProblemOptions {
  /** What the matrix stands for. */
  readonly problem: PairProblem;
}

/** A matrix that a problem has accepted, with all that was learned or changed on the way. */
export interface LoadedProblem extends Omit<LoadedMatrix, "matrix"> {
  /** What the matrix stands for. */
  readonly problem: ProblemName;
  /** The matrix, after any repair. */
  readonly matrix: RectangularMatrix;
}

/** A term whose pairs are listed only on request, which must come before the next term is taken. */
export interface PendingTerm {
  /** The coefficient, as a multiple of the matrix's unit. */
  readonly amount: bigint;
  readonly pairs: () => readonly Pair[];
}

/** One problem, stated once for the commands, the library, the audit and the help text. */
export interface Problem {
  readonly name: ProblemName;
  /** What its matrix is, for the help text. */
  readonly summary: string;
  /** What a term's coefficient is called, and the sum of them all. */
  readonly words: { readonly coefficient: string; readonly total: string };
  /** Checks a matrix, and repairs it where that is allowed. It throws an `InputError` to refuse. */
  readonly accept: (
    given: GivenMatrix,
    options: BalanceOptions,
    found?: Partial<FoundMatrix>,
  ) => Omit<LoadedProblem, "id" | "problem">;
  /** What the coefficients of our own terms sum to. */
  readonly total: (matrix: RectangularMatrix) => Fraction;
  /** Our own terms. The same matrix always gives the same ones, in the same sequence. */
  readonly terms: (matrix: RectangularMatrix) => Iterable<PendingTerm>;
  /** If a refused matrix looks like this problem, says so in words that follow the flag. */
  readonly resemblance?: (given: GivenMatrix) => string | undefined;
}
