import type { SelectionRule } from "../methods/reference/peel.js";
import { type BalancedMatrix, balancedMatrix, entry, tabulate } from "../matrix/balanced-matrix.js";
import { sumOfTerms, type Term, toTerms } from "../matrix/decomposition.js";
import { wholeNumberFrom } from "../core/input-error.js";
import { identity } from "../matrix/permutation.js";
import { seededRandom } from "../core/random.js";
import { blockDiagonal, scale } from "../matrix/transforms.js";
import { lenientOptions } from "../core/options.js";
import { toMatrix } from "../matrix/matrix-like.js";

/** Equation (8): each entry is the sum of two letters, which stand for 1, 2, 4, …, 512. */
const LETTERS = "abcdefghij";
const EQUATION_8 = [
  ["ab", "di", "ch", "ej", "fg"],
  ["eg", "ac", "bi", "df", "hj"],
  ["fj", "eh", "dg", "bc", "ai"],
  ["dh", "bf", "aj", "gi", "ce"],
  ["ci", "gj", "ef", "ah", "bd"],
];

/** The ten terms that the Lemma 1 matrix is built from, with coefficients 1, 2, 4, …, 512. */
export function lemma1Terms(): Term[] {
  return toTerms(
    [...LETTERS].map((letter, power) => ({
      coefficient: 2 ** power,
      permutation: EQUATION_8.map((row) => row.findIndex((pair) => pair.includes(letter))),
    })),
  );
}

/** The matrix of Lemma 1: order 5 and line sum 1023, and no family run reaches its optimum. */
export function lemma1Matrix(): BalancedMatrix {
  return sumOfTerms(lemma1Terms());
}

/** The Lemma 1 matrix A embedded as diag(1023·I, A), of any order from 5 up. */
export function lemma1Embedding(order: number): BalancedMatrix {
  const matrix = lemma1Matrix();
  const padding = wholeNumberFrom("order", order, matrix.order) - matrix.order;
  if (padding === 0) return matrix;
  const unit = balancedMatrix(tabulate(padding, (row, column) => Number(row === column)));
  return blockDiagonal(scale(unit, matrix.lineSum), matrix);
}

/** The matrix of Lemma 2, I + (n − 2)·shift + shift², of any order from 3 up. Fig. 3 has order 6. */
export function lemma2Matrix(order: number): BalancedMatrix {
  wholeNumberFrom("order", order, 3);
  return sumOfTerms(
    [1, order - 2, 1].map((coefficient, shift) => ({
      coefficient,
      permutation: identity(order).map((row) => (row + shift) % order),
    })),
  );
}

/**
 * The tie-break of equation (9), under which Birkhoff's rule takes n terms on a Lemma 2 matrix. It
 * covers the first diagonal entry that is left, and follows the shift wherever it then can.
 */
export const lemma2Rule: SelectionRule = (given) => {
  const residual = toMatrix(given, "residual");
  const { order } = residual;
  const kept = identity(order).findIndex((row) => entry(residual, row, row).gt(0));
  const shift = (row: number) => (row === kept ? 0 : (row + 1) % order === kept ? 2 : 1);
  return identity(order).map((row) => (row + shift(row)) % order);
};

/** One matrix of Table 1. */
export interface Table1MatrixOptions {
  /** The paper's n: 30 or 200. */
  readonly order: number;
  /** The paper's z, the number of permutations: 20 or 100. */
  readonly terms: number;
  /** The paper's i: weights go from 1 to 2^i. */
  readonly bits: number;
  /** Fixes the permutations, whatever `bits` is, and the weights. Default: 1. */
  readonly seed?: number;
}

/**
 * A matrix as Table 1 draws them: a sum of random permutations with random weights from 1 to 2^i,
 * one of which is 2^i.
 *
 * @example
 * ```ts
 * const matrix = table1Matrix({ order: 200, terms: 100, bits: 20, seed: 1 });
 * ```
 */
export function table1Matrix(options: Table1MatrixOptions): BalancedMatrix {
  const types = { order: "number", terms: "number", bits: "number", seed: "number" } as const;
  const { order, terms, bits, seed = 1 } = lenientOptions("table1Matrix", options, types);
  wholeNumberFrom("order", order, 1);
  const top = 2n ** BigInt(wholeNumberFrom("bits", bits, 0));
  const [shapes, weights] = [seededRandom(seed), seededRandom(seed, bits + 1)];
  return sumOfTerms(
    Array.from({ length: wholeNumberFrom("terms", terms, 1) }, (_, index) => ({
      coefficient: index === 0 ? top : weights.bigint(1n, top),
      permutation: shapes.permutation(order),
    })),
  );
}
