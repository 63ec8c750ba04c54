/** The classes of matrices from which assignments and demands are drawn. */
import fc from "fast-check";
import Fraction from "fraction.js";
import { exactText } from "../../core/exact.js";
import { fromRows } from "../../matrix/given/nested-rows.js";
import type { PairProblem } from "../../problems/problem.js";
import { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import { permutations } from "../matrix-classes.js";

/** One kind of matrix, of any height and width. */
export interface ProblemClass {
  readonly name: string;
  /** The kind of bug that it brings out. */
  readonly catches: string;
  readonly matrices: (height: number, width: number) => fc.Arbitrary<RectangularMatrix>;
}

/** The matrix whose entries are these numerators over one denominator. */
export function matrixOver(
  denominator: number | bigint,
  numerators: readonly (readonly (number | bigint)[])[],
): RectangularMatrix {
  const entry = (numerator: number | bigint) =>
    exactText(new Fraction(BigInt(numerator), BigInt(denominator)));
  return new RectangularMatrix(fromRows(numerators.map((row) => row.map(entry))));
}

const listOf = <T>(length: number, items: fc.Arbitrary<T>) =>
  fc.array(items, { minLength: length, maxLength: length });
const tableOf = <T>(height: number, width: number, entries: fc.Arbitrary<T>) =>
  listOf(height, listOf(width, entries));
const transposed = (rows: number[][]) => rows[0].map((_, column) => rows.map((row) => row[column]));

/**
 * Sums that are not whole get only these denominators. So no sum is within a twentieth of a whole
 * number, where a library might with reason take it for a rounded one.
 */
const plainDenominators = fc.constantFrom(2, 3, 4, 5, 6, 7, 8, 10, 12);
const plainWeights = plainDenominators.map((count) => new Array<number>(count).fill(1));

/** The average of 0/1 matrices under the given weights. */
function averages(weights: fc.Arbitrary<number[]>, outcomes: fc.Arbitrary<number[][]>) {
  return weights.chain((drawn) =>
    listOf(drawn.length, outcomes).map((list) => {
      const at = (row: number, column: number) =>
        drawn.reduce((sum, weight, index) => sum + weight * list[index][row][column], 0);
      const total = drawn.reduce((sum, weight) => sum + weight);
      return matrixOver(
        total,
        list[0].map((entries, row) => entries.map((_, column) => at(row, column))),
      );
    }),
  );
}

/** Each row takes the columns of its rank in a shuffle. Ranks from `taken` on get nothing. */
function seatings(height: number, width: number, each: number, taken = height) {
  return permutations(height).map((ranks) =>
    ranks.map((rank) =>
      Array.from({ length: width }, (_, column) =>
        Number(rank < taken && (column + rank * each) % width < each),
      ),
    ),
  );
}

/** Every row has one whole sum, and every column has a whole sum too. */
function wholeSums(weights: fc.Arbitrary<number[]>, most: number) {
  return (height: number, width: number) =>
    fc
      .integer({ min: 1, max: Math.max(1, Math.min(most, width - 1)) })
      .chain((each) => averages(weights, seatings(height, width, each)));
}

const someWeights = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 2, maxLength: 5 });

const assignmentClasses: readonly ProblemClass[] = [
  {
    name: "seats",
    catches: "a column that is given more rows than it has seats",
    matrices: wholeSums(someWeights, 1),
  },
  {
    name: "reviews",
    catches: "a pair that is used twice, where rows and columns both take several",
    matrices: wholeSums(someWeights, 3),
  },
  {
    name: "free-loads",
    catches: "the assumption that columns have whole sums because rows do",
    matrices: (height, width) =>
      averages(
        plainWeights,
        listOf(height, fc.nat(width - 1)).map((chosen) =>
          chosen.map((own) => Array.from({ length: width }, (_, column) => Number(column === own))),
        ),
      ),
  },
  {
    name: "top-k",
    catches: "the assumption that every row, or every column, gets something",
    matrices: (height, width) =>
      averages(
        plainWeights,
        height >= width
          ? seatings(height, width, 1, width)
          : seatings(width, height, 1, height).map(transposed),
      ),
  },
  {
    name: "any-sums",
    catches: "the assumption that some sums are whole",
    matrices: (height, width) =>
      plainDenominators.chain((d) =>
        tableOf(height, width, fc.nat(d)).map((rows) => matrixOver(d, rows)),
      ),
  },
  {
    name: "zero-and-certain",
    catches: "a pair of chance 0 that is used, or one of chance 1 that is left out",
    matrices: (height, width) =>
      tableOf(height, width, fc.constantFrom(0, 0, 4, 4, 1, 2, 3)).map((rows) =>
        matrixOver(4, rows),
      ),
  },
  {
    name: "rare",
    catches: "small chances that are dropped or rounded",
    matrices: wholeSums(fc.constantFrom([249, 1], [497, 2, 1], [5000, 4999, 1]), 2),
  },
];

function demands(entries: fc.Arbitrary<number>, denominator = 1) {
  return (height: number, width: number) =>
    tableOf(height, width, entries).map((rows) => matrixOver(denominator, rows));
}

const demandClasses: readonly ProblemClass[] = [
  {
    name: "dense",
    catches: "the assumption that all rows and columns have one sum",
    matrices: demands(fc.integer({ min: 1, max: 100 })),
  },
  {
    name: "sparse",
    catches: "the assumption that every row can be matched",
    matrices: demands(fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: 1, max: 20 }))),
  },
  {
    name: "ties",
    catches: "several entries that run out at once",
    matrices: demands(fc.nat(2)),
  },
  {
    name: "heavy-and-light",
    catches: "small demands that are dropped beside large ones",
    matrices: demands(fc.constantFrom(0, 1, 1, 3, 1000, 50_000)),
  },
  {
    name: "fractions",
    catches: "the assumption that demands are whole numbers",
    matrices: demands(fc.nat(40), 30),
  },
];

/** The classes of each problem. */
export const problemClasses: Readonly<Record<PairProblem, readonly ProblemClass[]>> = {
  assignment: assignmentClasses,
  demand: demandClasses,
};
