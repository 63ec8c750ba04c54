import {
  assembled,
  type BalancedMatrix,
  balancedMatrix,
  entry,
  integerLineSum,
  tabulate,
} from "./balanced-matrix.js";
import { type Numeric, readable, toExact } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import type { Permutation } from "./permutation.js";
import { storedWholes } from "./wholes.js";

/** Multiplies every entry by a positive factor. */
export function scale(matrix: BalancedMatrix, factor: Numeric): BalancedMatrix {
  const by = toExact(factor);
  if (by.lte(0)) throw new InputError(`factor must be positive, not ${readable(by)}`);
  const multiples = storedWholes(matrix) ?? matrix.multiples;
  return assembled(matrix, multiples, matrix.unit.mul(by), matrix.lineSum.mul(by));
}

/** The multiple of a matrix whose entries are integers with no common divisor. */
export function inLowestTerms(matrix: BalancedMatrix): BalancedMatrix {
  return scale(matrix, matrix.unit.inverse());
}

/** The multiple of a matrix whose line sum is 1. */
export function doublyStochastic(matrix: BalancedMatrix): BalancedMatrix {
  return scale(matrix, matrix.lineSum.inverse());
}

/** Exchanges rows and columns. */
export function transpose(matrix: BalancedMatrix): BalancedMatrix {
  return balancedMatrix(tabulate(matrix.order, (row, column) => entry(matrix, column, row)));
}

/** The matrix whose entry (i, j) is this one's entry (`rows[i]`, `columns[j]`). */
export function reorder(
  matrix: BalancedMatrix,
  rows: Permutation,
  columns: Permutation,
): BalancedMatrix {
  return balancedMatrix(tabulate(matrix.order, (i, j) => entry(matrix, rows[i], columns[j])));
}

/** The block-diagonal matrix of two matrices, the second scaled to the first's line sum. */
export function blockDiagonal(first: BalancedMatrix, second: BalancedMatrix): BalancedMatrix {
  const below = scale(second, first.lineSum.div(second.lineSum));
  const split = first.order;
  return balancedMatrix(
    tabulate(split + below.order, (row, column) => {
      if (row < split !== column < split) return 0n;
      return row < split ? entry(first, row, column) : entry(below, row - split, column - split);
    }),
  );
}

/**
 * Negative when `a` is the smaller matrix: lower order, then lower line sum in lowest integer
 * terms, then fewer nonzeros.
 */
export function compareSize(a: BalancedMatrix, b: BalancedMatrix): number {
  return (
    a.order - b.order ||
    Math.sign(Number(integerLineSum(a) - integerLineSum(b))) ||
    a.columns.length - b.columns.length
  );
}
