import { type Numeric, readable, toExact } from "../core/exact.js";
import { at, InputError } from "../core/input-error.js";
import {
  type BalancedMatrix,
  balancedMatrix,
  entry,
  integerLineSum,
  multiplied,
  tabulate,
} from "./balanced-matrix.js";
import { type MatrixLike, toMatrix } from "./matrix-like.js";
import { type Permutation, toPermutation } from "./permutation.js";

/** Multiplies every entry by a positive factor. */
export function scale(matrix: MatrixLike, factor: Numeric): BalancedMatrix {
  const by = at("factor", () => toExact(factor));
  if (by.lte(0)) throw new InputError(`factor must be positive, not ${readable(by)}`);
  return multiplied(toMatrix(matrix), by);
}

/** The multiple of a matrix whose entries are integers with no common divisor. */
export function inLowestTerms(matrix: MatrixLike): BalancedMatrix {
  const exact = toMatrix(matrix);
  return multiplied(exact, exact.unit.inverse());
}

/** The multiple of a matrix whose rows and columns all sum to 1. */
export function doublyStochastic(matrix: MatrixLike): BalancedMatrix {
  const exact = toMatrix(matrix);
  return multiplied(exact, exact.lineSum.inverse());
}

/** Exchanges rows and columns. */
export function transpose(matrix: MatrixLike): BalancedMatrix {
  const exact = toMatrix(matrix);
  return balancedMatrix(tabulate(exact.order, (row, column) => entry(exact, column, row)));
}

/** The matrix whose entry (i, j) is this one's entry (`rows[i]`, `columns[j]`). */
export function reorder(
  matrix: MatrixLike,
  rows: Permutation,
  columns: Permutation,
): BalancedMatrix {
  const exact = toMatrix(matrix);
  const rowAt = toPermutation("rows", rows, exact.order);
  const columnAt = toPermutation("columns", columns, exact.order);
  return balancedMatrix(tabulate(exact.order, (i, j) => entry(exact, rowAt[i], columnAt[j])));
}

/** The block-diagonal matrix of two matrices, the second scaled to the first's line sum. */
export function blockDiagonal(first: MatrixLike, second: MatrixLike): BalancedMatrix {
  const above = toMatrix(first, "first");
  const below = scale(doublyStochastic(toMatrix(second, "second")), above.lineSum);
  const split = above.order;
  return balancedMatrix(
    tabulate(split + below.order, (row, column) => {
      if (row < split !== column < split) return 0n;
      return row < split ? entry(above, row, column) : entry(below, row - split, column - split);
    }),
  );
}

/**
 * Negative when `a` is the smaller matrix: lower order, then lower line sum in lowest integer
 * terms, then fewer nonzeros.
 */
export function compareSize(a: MatrixLike, b: MatrixLike): number {
  const [one, other] = [toMatrix(a, "a"), toMatrix(b, "b")];
  return (
    one.order - other.order ||
    Math.sign(Number(integerLineSum(one) - integerLineSum(other))) ||
    one.columns.length - other.columns.length
  );
}
