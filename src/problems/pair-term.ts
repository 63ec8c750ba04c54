import type Fraction from "fraction.js";
import { exactText, type Numeric, toExact } from "../core/exact.js";
import { at, InputError, isArray } from "../core/input-error.js";

/** A row and the column that it gets, each counting from 0. */
export type Pair = readonly [row: number, column: number];

/** One term of an assignment or a demand. */
export interface PairTerm {
  /** The term's chance in an assignment, or its duration in a demand. */
  readonly coefficient: Fraction;
  /** The positions that it covers. */
  readonly pairs: readonly Pair[];
}

/** A term with pairs, or with the column of each row, whose coefficient is in any exact form. */
export type PairTermLike =
  | {
      /** The term's chance or duration. */
      readonly coefficient: Numeric;
      /** Its rows and columns, as `[row, column]`. */
      readonly pairs: readonly (readonly number[])[];
    }
  | {
      /** The term's chance or duration. */
      readonly coefficient: Numeric;
      /** The column of each row, where −1 and `null` stand for none. */
      readonly permutation: readonly (number | null)[];
    };

/** A {@link PairTerm} as JSON output has it. */
export interface PairTermJson {
  /** The chance or the duration, such as `"1/4"`. */
  readonly coefficient: string;
  /** The positions that the term covers. */
  readonly pairs: readonly Pair[];
}

/** Writes a term's coefficient as an exact string. */
export function pairTermToJson({ coefficient, pairs }: PairTerm): PairTermJson {
  return { coefficient: exactText(coefficient), pairs };
}

/** The pairs of a list that has a column, or −1 or `null` for none, in each row. */
export function pairsAlong(permutation: readonly (number | null)[]): Pair[] {
  const pairs: Pair[] = [];
  permutation.forEach((column, row) => {
    if (column !== null && column !== -1) pairs.push([row, column]);
  });
  return pairs;
}

/** Reads plain terms. Whether they make sense is for the laws to say. */
export function toPairTerms(terms: readonly PairTermLike[]): PairTerm[] {
  if (!isArray(terms)) throw new InputError("terms must be an array");
  return Array.from(terms, (term, index) =>
    at(`terms: term ${index + 1}`, () => ({
      pairs: pairsIn(term),
      coefficient: at("coefficient", () => toExact(term.coefficient)),
    })),
  );
}

function pairsIn(term: unknown): readonly Pair[] {
  const { pairs, permutation } = (term ?? {}) as Record<string, unknown>;
  if (pairs !== undefined) {
    if (Array.isArray(pairs) && Array.from(pairs).every(isPair)) return pairs as Pair[];
    throw new InputError("pairs must be an array of [row, column]");
  }
  const isColumn = (item: unknown) => item === null || typeof item === "number";
  if (Array.isArray(permutation) && permutation.every(isColumn)) return pairsAlong(permutation);
  throw new InputError("expected {coefficient, pairs} or {coefficient, permutation}");
}

function isPair(pair: unknown): boolean {
  return (
    Array.isArray(pair) &&
    pair.length === 2 &&
    typeof pair[0] === "number" &&
    typeof pair[1] === "number"
  );
}
