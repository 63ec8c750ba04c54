import { allPermutations } from "../../matching/all-permutations.js";
import {
  type BalancedMatrix,
  balancedMatrix,
  integerLineSum,
  integerRows,
  tabulate,
} from "../../matrix/balanced-matrix.js";
import type { Permutation } from "../../matrix/permutation.js";

/** The largest order whose runs are all explored. */
export const MAX_SMALL_ORDER = 12;

/** The largest line sum. An entry then fits one character of a key, and no sum can overflow. */
export const MAX_SMALL_SUM = 0xffff;

/** A balanced matrix of small integers, for the code that visits millions of them. */
export interface SmallMatrix {
  readonly order: number;
  /** Row by row, zeros included. An index into this is a *cell*. */
  readonly entries: readonly number[];
}

/** A term with a small integer coefficient. */
export interface SmallTerm {
  readonly coefficient: number;
  readonly permutation: Permutation;
}

/** The matrix in lowest integer terms, if it is small enough. */
export function toSmall(matrix: BalancedMatrix): SmallMatrix | undefined {
  if (matrix.order > MAX_SMALL_ORDER || integerLineSum(matrix) > MAX_SMALL_SUM) return undefined;
  return { order: matrix.order, entries: integerRows(matrix).flat().map(Number) };
}

export function fromSmall({ order, entries }: SmallMatrix): BalancedMatrix {
  return balancedMatrix(tabulate(order, (row, column) => entries[row * order + column]));
}

/** The sum of the first permutations, one for each weight. */
export function weightedSum(
  permutations: readonly Permutation[],
  weights: readonly number[],
): SmallMatrix {
  const order = permutations[0].length;
  const entries = new Array<number>(order * order).fill(0);
  weights.forEach((weight, term) => {
    permutations[term].forEach((column, row) => (entries[row * order + column] += weight));
  });
  return { order, entries };
}

/** A string that two lists of entries share only if they are equal. */
export function keyOf(entries: readonly number[]): string {
  return String.fromCharCode(...entries);
}

const listed: number[][][] = [];

/** All permutations of a small order, in lexicographic order. */
export function permutationsOfOrder(order: number): readonly number[][] {
  return (listed[order] ??= [...allPermutations(balancedMatrix(tabulate(order, () => 1)))]);
}
