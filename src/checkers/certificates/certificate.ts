import type { TermJson } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";

/** The `format` of the certificates that this release writes. */
export const CERTIFICATE_FORMAT = "birkhoff-check/certificate/1";

/** A decomposition, with a proof of how few terms any decomposition can have. */
export interface Certificate {
  /** The kind of file and its version. */
  readonly format: string;
  /** The rows of the matrix, as exact strings. */
  readonly matrix: readonly (readonly string[])[];
  /** The permutations that no decomposition may use. Default: none. */
  readonly exclude?: readonly Permutation[];
  /** A decomposition. It is optimal if it has `lowerBound` terms. No terms claim that there is none. */
  readonly terms: readonly TermJson[];
  /** No decomposition has fewer terms than this. */
  readonly lowerBound: number;
  /** Refutes `lowerBound − 1` terms. */
  readonly proof: Proof;
}

/**
 * A refutation of the claim that a matrix is a positive combination of at most so many of some
 * permutations. docs/certificate-format.md says why each rule is sound.
 */
export type Proof =
  | {
      /** The lines have more nonzeros, or more distinct ones, than the terms can supply. */
      readonly rule: "count";
    }
  | {
      /** Some term takes the whole of an entry, and what it leaves needs too many more terms. */
      readonly rule: "peel";
      /** Positions, as row and column, of which one at least lies in a single term. */
      readonly cells: readonly (readonly [number, number])[];
      /** A refutation for each permutation that this term could have, keyed like `"2,0,1"`. */
      readonly branches: Readonly<Record<string, Proof>>;
    }
  | {
      /** As `peel`, but each entry might also lie in exactly two terms, which a search refutes. */
      readonly rule: "pairs";
      /** As for `peel`, at the lines with half as many nonzeros as there are terms. */
      readonly branches: Readonly<Record<string, Proof>>;
    }
  | LinearProof;

/** A refutation by the linear equations alone. */
export type LinearProof =
  | {
      /** The checker tries every way to leave permutations out. */
      readonly rule: "exhaust";
    }
  | {
      /** The terms would lie in a hyperplane with small coefficients, and each is refuted. */
      readonly rule: "relations";
      /** Integer matrices, each given by its entries at the matrix's nonzeros, row by row. */
      readonly functionals: readonly (readonly number[])[];
      /** A weight for each permutation, which defines the norm of a functional. */
      readonly weights: readonly number[];
      /** A short decomposition would satisfy a relation with at most this norm. */
      readonly radius: number;
      /** Refutations for some subsets of the permutations. */
      readonly cases: readonly {
        /** The indices of the permutations in the subset. */
        readonly within: readonly number[];
        /** Refutes the claim for the subset. */
        readonly proof: LinearProof;
      }[];
    };
