/**
 * Code that is proved in Coq. `generated/` is translated from properties/proofs by
 * `npm run extract`, and is never edited. The few files beside it are trusted: this one copies
 * matrices and terms into the forms that the generated code takes.
 */
import type Fraction from "fraction.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import type * as Model from "./generated/Model.js";
import type { Q } from "./generated/QArith_base.js";
import type { List, Pair } from "./primitives.js";

/** Each selection rule's name in the Coq model. */
export const PROVED_RULES = {
  family: "Family",
  birkhoff: "Birkhoff",
  greedy: "Greedy",
} as const satisfies Record<string, Model.Rule>;

/** A Coq list of some items, each converted. */
export function listFrom<T, U>(
  items: ArrayLike<T>,
  convert: (item: T, index: number) => U,
): List<U> {
  let list: List<U> = null;
  for (let index = items.length - 1; index >= 0; index--)
    list = { head: convert(items[index], index), tail: list };
  return list;
}

/** The elements of a Coq list. */
export function arrayFrom<T>(list: List<T>): T[] {
  const items: T[] = [];
  for (let rest = list; rest !== null; rest = rest.tail) items.push(rest.head);
  return items;
}

/**
 * A number as Coq's `nat`. The theorems say nothing of other numbers, so one of those throws a
 * `RangeError`, which `runProved` takes as no verdict.
 */
export function toNat(value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new RangeError(`${value} is not a natural number`);
}

/** A fraction as Coq's `Q`. */
export function toQ({ s, n, d }: Fraction): Q {
  return [s * n, d];
}

/** Every entry of a matrix, as `of_rows` takes them. */
export function provedRows(matrix: BalancedMatrix): List<List<Q>> {
  return listFrom(toRows(matrix), (row) => listFrom(row, toQ));
}

/** The nonzeros of a matrix with their columns, as `of_sparse_rows` takes them. */
export function provedSparseRows(matrix: BalancedMatrix): List<List<Pair<number, Q>>> {
  const { order, rowStart, columns, multiples, unit } = matrix;
  return listFrom(rowStart.subarray(0, order), (start, row) =>
    listFrom(columns.subarray(start, rowStart[row + 1]), (column, offset) => [
      toNat(column),
      [multiples[start + offset] * unit.n, unit.d],
    ]),
  );
}

/** Terms as the model has them. */
export function provedTerms(terms: readonly Term[]): List<Model.Term> {
  return listFrom(terms, (term) => [toQ(term.coefficient), listFrom(term.permutation, toNat)]);
}
