/** The matrices that every audit of a problem sends, smallest first. */
import { matrixOver } from "../../arbitraries/problems/problem-classes.js";
import type { ProblemName } from "../../problems/problem.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";

/** A matrix of any problem, to be decomposed or drawn from. */
export interface NamedMatrix {
  readonly name: string;
  /** The kind of bug that the case brings out. */
  readonly catches: string;
  readonly matrix: RectangularMatrix;
  /** Whether a sampler is asked for enough draws from it to show a small bias. */
  readonly watched?: boolean;
}

type Listing = readonly [name: string, catches: string, denominator: number, rows: number[][]];

/** Doubly stochastic matrices are assignments too. Only a sampler is sent these as balanced ones. */
// prettier-ignore
const doublyStochastic: readonly Listing[] = [
  ["certain", "a chance of 1 that is not always met", 1, [[1]]],
  ["even", "rows that are drawn each on its own", 2, [[1, 1], [1, 1]]],
  ["uneven", "terms that are picked with equal chances", 4, [[3, 1], [1, 3]]],
  ["rare", "small chances that are dropped or rounded", 250, [[249, 1], [1, 249]]],
  ["zero-and-certain", "a pair of chance 0 that is used, or one of chance 1 that is left out", 3, [[1, 0, 2], [0, 3, 0], [2, 0, 1]]],
  ["not-symmetric", "rows and columns that are swapped", 10, [[5, 3, 2], [1, 6, 3], [4, 1, 5]]],
  ["zero-diagonal", "a pair of chance 0 that is used", 6, [[0, 1, 2, 3], [3, 0, 1, 2], [2, 3, 0, 1], [1, 2, 3, 0]]],
];

// prettier-ignore
const assignments: readonly Listing[] = [
  ["maybe", "a lottery with no term for the case that nothing is assigned", 3, [[1]]],
  ["one-seat", "rows that are drawn each on its own", 4, [[1], [3]]],
  ["one-choice", "columns that are drawn each on its own", 10, [[2, 3, 5]]],
  ["two-of-three", "a row that takes several columns, drawn one by one", 10, [[9, 7, 4]]],
  ["no-whole-sum", "a bias in one entry, which no whole sum gives away", 10, [[5, 2], [1, 6]]],
  ["empty-lines", "a row or a column with no entry", 2, [[1, 0, 1], [0, 0, 0]]],
  ["two-seats", "a column with a capacity above 1", 10, [[6, 4], [7, 3], [7, 3]]],
  ["top-two", "rows that are left without a column", 4, [[2, 1], [1, 2], [1, 1]]],
  ["loads-not-whole", "a capacity that is not the sum rounded up", 4, [[3, 1], [3, 1], [1, 3]]],
  ["two-reviews", "a pair that is used twice", 4, [[4, 2, 1, 1], [1, 3, 3, 1], [3, 3, 0, 2]]],
];

// prettier-ignore
const demands: readonly Listing[] = [
  ["one-entry", "a loop that never starts", 1, [[3]]],
  ["one-row", "a row that serves two columns at once", 1, [[2, 1]]],
  ["one-column", "a total time taken from the rows alone", 1, [[2], [1]]],
  ["balanced", "the plain case", 1, [[1, 2], [2, 1]]],
  ["no-perfect-matching", "a loop that stops when not every row can be matched", 1, [[1, 1], [0, 0]]],
  ["rare", "small demands that are dropped", 1, [[249, 1], [0, 100]]],
  ["fractions", "the assumption that demands are whole numbers", 6, [[1, 3, 0], [2, 0, 5]]],
  ["busiest-lines", "a largest matching that lets the busiest row or column wait", 1, [[3, 1, 1], [0, 3, 0], [1, 0, 0]]],
];

const LISTINGS: Readonly<Record<ProblemName, readonly Listing[]>> = {
  balanced: doublyStochastic,
  assignment: [...doublyStochastic, ...assignments],
  demand: demands,
};

const WATCHED = [
  "uneven",
  "rare",
  "zero-and-certain",
  "not-symmetric",
  "no-whole-sum",
  "two-seats",
  "two-reviews",
  "fractions",
];

/** The fixed cases of a problem. */
export function fixedCases(problem: ProblemName): NamedMatrix[] {
  return LISTINGS[problem].map(([name, catches, denominator, rows]) => ({
    name,
    catches,
    watched: WATCHED.includes(name),
    matrix: matrixOver(denominator, rows),
  }));
}
