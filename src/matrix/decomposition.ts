import Fraction from "fraction.js";
import {
  type BalancedMatrix,
  balancedFromSparse,
  entry,
  inCanonicalForm,
  placeOf,
} from "./balanced-matrix.js";
import {
  commonDenominator,
  exactText,
  minimum,
  type Numeric,
  numeratorOver,
  readable,
  toExact,
} from "../core/exact.js";
import { at, InputError, isArray } from "../core/input-error.js";
import { type Permutation, permutationFault } from "./permutation.js";
import { cellAt } from "./support.js";

/** One weighted permutation. A decomposition is a list of terms that add up to the matrix. */
export interface Term {
  /** The weight, in the matrix's own units. */
  readonly coefficient: Fraction;
  /** The column of each row, counting from 0. */
  readonly permutation: Permutation;
}

/** A term whose coefficient is in any form that {@link toExact} reads. */
export interface TermLike {
  /** The weight, in the matrix's own units. */
  readonly coefficient: Numeric;
  /** The column of each row, counting from 0. */
  readonly permutation: Permutation;
}

/** A term as JSON output has it. */
export interface TermJson {
  /** The weight, such as `"513"` or `"7/2"`. */
  readonly coefficient: string;
  /** The column of each row, counting from 0. */
  readonly permutation: Permutation;
}

/** Writes the coefficients as exact strings; {@link toTerms} reads them back. */
export function termsToJson(terms: readonly Term[]): TermJson[] {
  return terms.map(({ coefficient, permutation }) => ({
    coefficient: exactText(coefficient),
    permutation,
  }));
}

/** Reads the coefficients exactly. Whether the terms make sense is for the laws to say. */
export function toTerms(terms: readonly TermLike[]): Term[] {
  if (!isArray(terms)) throw new InputError("terms must be an array");
  return terms.map((term, index) =>
    at(`term ${index + 1}`, () => {
      if (!Array.isArray(term?.permutation)) throw new InputError("permutation must be an array");
      return { coefficient: toExact(term.coefficient), permutation: term.permutation };
    }),
  );
}

/** The smallest entry that a permutation covers. */
export function minimumAlong(matrix: BalancedMatrix, permutation: Permutation): Fraction {
  return minimum(permutation.map((column, row) => entry(matrix, row, column)));
}

/**
 * What is left of a matrix once a term is taken away.
 *
 * @throws {@link InputError} if that would make an entry negative.
 */
export function subtract(matrix: BalancedMatrix, term: Term): BalancedMatrix {
  const { coefficient, permutation } = term;
  // The coefficient is `taken / finer` units, so count in units that are `finer` times smaller.
  const { s, n, d: finer } = coefficient.div(matrix.unit);
  const taken = s * n;
  const multiples = matrix.multiples.map((multiple) => multiple * finer);
  permutation.forEach((column, row) => {
    const cell = cellAt(matrix, row, column);
    if (cell < 0 || multiples[cell] < taken) {
      throw new InputError(`${placeOf(row, column)} is less than ${readable(coefficient)}`);
    }
    multiples[cell] -= taken;
  });
  const unit = matrix.unit.div(finer);
  return inCanonicalForm({ ...matrix, multiples, unit }, matrix.lineSum.sub(coefficient));
}

/**
 * The matrix that the terms add up to.
 *
 * @example
 * ```ts
 * sumOfTerms([
 *   { coefficient: 1, permutation: [0, 1] },
 *   { coefficient: 2, permutation: [1, 0] },
 * ]); // the matrix [[1, 2], [2, 1]]
 * ```
 */
export function sumOfTerms(given: readonly TermLike[]): BalancedMatrix {
  const terms = toTerms(given);
  const order = terms[0]?.permutation.length ?? 0;
  terms.forEach(({ permutation }, index) => {
    const fault = permutationFault(permutation, order);
    if (fault) throw new InputError(`term ${index + 1} is not a permutation: ${fault}`);
  });
  const denominator = commonDenominator(terms.map((term) => term.coefficient));
  const weights = terms.map((term) => numeratorOver(term.coefficient, denominator));
  const rowStart = new Int32Array(order + 1);
  const columns: number[] = [];
  const multiples: bigint[] = [];
  for (let row = 0; row < order; row++) {
    const entries = new Map<number, bigint>();
    terms.forEach(({ permutation: { [row]: column } }, index) => {
      entries.set(column, (entries.get(column) ?? 0n) + weights[index]);
    });
    for (const [column, multiple] of [...entries].sort(([a], [b]) => a - b)) {
      columns.push(column);
      multiples.push(multiple);
    }
    rowStart[row + 1] = columns.length;
  }
  const unit = new Fraction(1n, denominator);
  return balancedFromSparse({
    order,
    rowStart,
    columns: Int32Array.from(columns),
    multiples,
    unit,
  });
}
