import type { Term } from "../../matrix/decomposition.js";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";

/** A matrix as it was read, with terms that may be computed only while they are written. */
export interface StreamedResult extends LoadedMatrix {
  /** A writer may go through them more than once, but must not keep them all. */
  readonly terms: Iterable<Term>;
  /** No decomposition of the whole matrix has fewer terms. */
  readonly lowerBound: number;
}

/** A matrix as it was read, with all its terms at hand. */
export interface Result extends StreamedResult {
  readonly terms: readonly Term[];
}

/** How the decompositions were made, for whoever wants to make them again. */
export interface DecompositionSettings {
  readonly method: string;
  readonly tieBreak?: string;
  readonly seed?: number;
}
