import type { Proof } from "../certificates/certificate.js";
import type { TermJson } from "../../matrix/decomposition.js";
import type { CheckedTarget } from "./targets.js";

/** The `format` of the counterexamples that this release writes. */
export const COUNTEREXAMPLE_FORMAT = "birkhoff-check/counterexample/1";

/** A matrix on which a heuristic takes more terms than it need, with the evidence, as plain JSON. */
export interface Counterexample {
  /** The kind of file and its version. */
  readonly format: string;
  /** What misses: a built-in target, a user's selection rule, or an external command. */
  readonly target: CheckedTarget | "refit" | "greedy-beats-refit" | "rule" | "command";
  /** The built-in target that was searched for, if `target` claims less than that. */
  readonly searched?: string;
  /** The rows of the matrix, in lowest integer terms. */
  readonly matrix: readonly (readonly string[])[];
  /** The shorter decomposition. With `matrix` added, this is a {@link Certificate}. */
  readonly optimum: {
    /** The certificate's format. */
    readonly format: string;
    /** `bounded` if a still shorter decomposition was not ruled out. It is a miss either way. */
    readonly status: "optimal" | "bounded";
    /** The shortest decomposition found. */
    readonly terms: readonly TermJson[];
    /** No decomposition has fewer terms than this. */
    readonly lowerBound: number;
    /** The proof of `lowerBound`. */
    readonly proof: Proof;
  };
  /** The longer decomposition. */
  readonly heuristic: {
    /** A run, in order. For `family` and the `-every` targets it is a shortest one. */
    readonly terms: readonly TermJson[];
    /** For a command that answers in floating point, the error allowed, as a share of the line sum. */
    readonly tolerance?: string;
    /** For refit, the steps that led to the terms. */
    readonly steps?: readonly RefitStep[];
  };
  /** For `greedy-beats-refit`, a run of Greedy that is shorter than that of refit. */
  readonly greedy?: {
    /** The run, in order. */
    readonly terms: readonly TermJson[];
  };
  /** Whether a smaller matrix can miss too. */
  readonly smallest: Minimality;
  /** Set if the search was for the worst ratio of terms to optimum, not for the smallest matrix. */
  readonly maximized?: "ratio";
  /** How to find it again. */
  readonly found: Provenance;
}

/** One step of refit, with the evidence that no coefficients which fit have a larger sum. */
export interface RefitStep {
  /** The permutations kept so far and then a new one, each with its new coefficient, even if 0. */
  readonly terms: readonly TermJson[];
  /** A price for each entry. Each permutation costs at least 1, and the matrix costs that sum. */
  readonly prices: readonly (readonly string[])[];
}

/** What is known of smaller matrices: of lower order, then lower line sum, then fewer nonzeros. */
export interface Minimality {
  /** `proved`: none is a counterexample. `found`: the search met none, and that is all. */
  readonly status: "proved" | "found";
  /** Set if the claim is only about matrices of this order. */
  readonly order?: number;
  /** What established the claim, or how far the search went. */
  readonly reason: string;
}

/** Where a finding came from. */
export interface Provenance {
  /** The command that finds it, if a command did. */
  readonly command?: string;
  /** The seed of the search. */
  readonly seed: number;
  /** A remark, such as the publication that the matrix is from. */
  readonly note?: string;
}

/** The `format` of a matrix that refutes a user's conjecture. Only the conjecture can check it. */
export const REFUTATION_FORMAT = "birkhoff-check/refutation/1";

/** A matrix for which a user's conjecture is false. */
export interface Refutation extends Pick<
  Counterexample,
  "format" | "matrix" | "smallest" | "found"
> {
  readonly target: "conjecture";
}
