import type Fraction from "fraction.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";

/**
 * What a decomposition claims to be: any decomposition (`valid`), a run of some generalized
 * Birkhoff heuristic (`family`), of the original rule (`birkhoff`) or of Greedy (`greedy`), or one
 * with the fewest terms (`optimal`).
 */
export type Kind = "valid" | "family" | "birkhoff" | "greedy" | "optimal";

/** Every {@link Kind}. */
export const KINDS: readonly Kind[] = ["valid", "family", "birkhoff", "greedy", "optimal"];

/** What is known of a matrix's optimum. It is settled when the two bounds meet. */
export interface OptimumBounds {
  /** No decomposition has fewer terms. */
  readonly lowerBound: number;
  /** The shortest decomposition known, if any. */
  readonly terms?: readonly Term[];
}

/** A supposed decomposition, as a law sees it. */
export interface Claim {
  /** The matrix to be decomposed. */
  readonly matrix: BalancedMatrix;
  /** The terms, in the order in which they were found. Nothing is assumed of them. */
  readonly terms: readonly Term[];
  /** How far rounding may have moved an entry or a coefficient. Zero judges exactly. */
  readonly slack: Fraction;
  /**
   * Present if the terms stop short of the line sum and were allowed to. It is the share of the
   * line sum that they must reach, which is zero if they stopped at the limit on their number.
   */
  readonly promisedCoverage?: Fraction;
  /** Bounds on the optimum, computed when a law first asks. */
  readonly optimum: () => OptimumBounds;
}

/** How a claim breaks a law. The indices count from 0; the message counts from 1. */
export interface Violation {
  /** What is wrong and where, for a person to read. */
  readonly message: string;
  /** The term at fault. */
  readonly step?: number;
  /** The row of the entry at fault. */
  readonly row?: number;
  /** The column of the entry at fault. */
  readonly column?: number;
  /** The exact value, or the bound, that the law calls for. */
  readonly expected?: string;
  /** The exact value that was found. */
  readonly found?: string;
}

/**
 * A law is `undecided` when it needs an optimum that is out of reach, or a residual that malformed
 * terms leave undefined. It is `inapplicable` when its premise is false.
 */
export type Outcome = "passed" | "failed" | "undecided" | "inapplicable";

/** What a law's check returns. */
export type Judgement = Violation | Exclude<Outcome, "failed">;

/** One law, stated once for the tests, `verify`, `audit`, the matchers and the docs. */
export interface Law {
  /** A stable name. */
  readonly id: string;
  /** What the law says. */
  readonly statement: string;
  /** The kinds of decomposition that it holds for. */
  readonly kinds: readonly Kind[];
  /** Where it stands in Dufossé, Kaya, Panagiotas and Uçar (2018), or what it follows from. */
  readonly source: string;
  /** The name of its Coq theorem. */
  readonly theorem: string;
  /** What it means when numbers may be off by a slack ε, where that differs. */
  readonly underTolerance?: string;
  /** What it means for terms that are allowed to stop early, where that differs. */
  readonly whenStoppedEarly?: string;
  /** Judges a claim. */
  readonly check: (claim: Claim) => Judgement;
}
