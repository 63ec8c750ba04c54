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
import { at, described, InputError, isArray } from "../core/input-error.js";
import { type Permutation, toIndices, toPermutation } from "./permutation.js";
import { cellAt } from "./support.js";
import { type MatrixLike, toMatrix } from "./matrix-like.js";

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
export function termsToJson(terms: readonly TermLike[]): TermJson[] {
  return toTerms(terms).map(({ coefficient, permutation }) => ({
    coefficient: exactText(coefficient),
    permutation,
  }));
}

/** Reads the coefficients exactly. Whether the terms make sense is for the laws to say. */
export function toTerms(terms: readonly TermLike[]): Term[] {
  if (!isArray(terms)) {
    throw new InputError(`terms must be an array of ${TERM_SHAPE}, not ${described(terms)}`);
  }
  return Array.from(terms, (term, index) => at(`term ${index + 1}`, () => toTerm(term)));
}

const TERM_SHAPE = "{ coefficient, permutation }";

function toTerm(term: TermLike): Term {
  if (typeof term !== "object" || term === null || isArray(term)) {
    throw new InputError(`a term must be ${TERM_SHAPE}, not ${described(term)}`);
  }
  const permutation = toIndices("permutation", term.permutation);
  return { coefficient: toExact(term.coefficient), permutation };
}

/** The smallest entry that a permutation covers. */
export function minimumAlong(matrix: MatrixLike, permutation: Permutation): Fraction {
  const [exact, columns] = [toMatrix(matrix), toIndices("permutation", permutation)];
  if (columns.length === 0) throw new InputError("permutation is empty");
  return minimum(columns.map((column, row) => entry(exact, row, column)));
}

/**
 * What is left of a matrix once a term is taken away.
 *
 * @throws {@link InputError} if that would make an entry negative.
 */
export function subtract(from: MatrixLike, term: TermLike): BalancedMatrix {
  const matrix = toMatrix(from);
  const { coefficient, permutation } = at("term", () => toTerm(term));
  toPermutation("the term's permutation", permutation, matrix.order);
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
  terms.forEach((term, index) => toPermutation(`term ${index + 1}`, term.permutation, order));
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
