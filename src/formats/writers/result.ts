import type { Term } from "../../matrix/decomposition.js";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";

/** A matrix as it was read, with its decomposition. */
export interface Result extends LoadedMatrix {
  readonly terms: readonly Term[];
  /** No decomposition has fewer terms. */
  readonly lowerBound: number;
}

/** How the decompositions were made, for whoever wants to make them again. */
export interface DecompositionSettings {
  readonly method: string;
  readonly tieBreak?: string;
  readonly seed?: number;
}
