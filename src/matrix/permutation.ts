import { described, InputError } from "../core/input-error.js";

/** A permutation matrix: `permutation[i]` is the column of row `i`, counting from 0. */
export type Permutation = readonly number[];

export function identity(order: number): number[] {
  return Array.from({ length: order }, (_, row) => row);
}

/** The permutation whose matrix is the transpose of this one's. */
export function inverse(permutation: Permutation): number[] {
  const rows = new Array<number>(permutation.length);
  permutation.forEach((column, row) => (rows[column] = row));
  return rows;
}

export function samePermutation(a: Permutation, b: Permutation): boolean {
  return a.length === b.length && a.every((column, row) => column === b[row]);
}

/** Why a list is not a permutation of the given order, or `undefined` if it is one. */
export function permutationFault(list: Permutation, order: number): string | undefined {
  if (list.length !== order) return `it has ${list.length} indices, and the order is ${order}`;
  const taken = new Uint8Array(order);
  for (let row = 0; row < order; row++) {
    const column = list[row];
    if (!Number.isInteger(column) || column < 0 || column >= order) {
      return `row ${row + 1} has the index ${column}, which is not one of 0 to ${order - 1}`;
    }
    if (taken[column]) {
      return `rows ${list.indexOf(column) + 1} and ${row + 1} both have the index ${column}`;
    }
    taken[column] = 1;
  }
  return undefined;
}

/** A permutation as an ordinary array. This is several times faster than `Array.from`. */
export function plainCopy(columns: Int32Array): number[] {
  const copy = new Array<number>(columns.length);
  for (let row = 0; row < columns.length; row++) copy[row] = columns[row];
  return copy;
}

/**
 * Reads an argument that should list column indices. It may be a typed array. Whether the indices
 * make a permutation is left open, because that is for a law to say of a library's answer.
 */
export function toIndices(name: string, given: Permutation): Permutation {
  const list: unknown = ArrayBuffer.isView(given) ? Array.from(given, Number) : given;
  if (!Array.isArray(list)) {
    throw new InputError(`${name} must be an array of column indices, not ${described(list)}`);
  }
  for (let row = 0; row < list.length; row++) {
    const index: unknown = list[row];
    if (typeof index === "number" || typeof index === "string" || index === null) continue;
    throw new InputError(`${name} must hold numbers, but row ${row + 1} has ${described(index)}`);
  }
  return list as Permutation;
}

/** Reads an argument that must be a permutation of an order. */
export function toPermutation(name: string, given: Permutation, order: number): Permutation {
  const list = toIndices(name, given);
  const fault = permutationFault(list, order);
  if (fault) throw new InputError(`${name} is not a permutation: ${fault}`);
  return list;
}
