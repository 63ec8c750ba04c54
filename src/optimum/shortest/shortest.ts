import { greedy } from "../../kernel/greedy.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";

/** Limits and hooks for {@link shortest}. */
export interface ShortestOptions {
  /** Seconds to search for. Default: 10, or no limit if `maxWork` is given. */
  readonly timeLimit?: number;
  /** A budget that gives the same result on every machine; a unit takes a few µs. Default: none. */
  readonly maxWork?: number;
  /** The seed of the random choices. Default: 1. */
  readonly seed?: number;
  /** A term count at which to stop, such as a proved lower bound. Default: the fullest line's. */
  readonly lowerBound?: number;
  /** Called with the first decomposition and with each shorter one. Default: none. */
  readonly onImprove?: (terms: Term[]) => void;
}

export function shortest(matrix: BalancedMatrix, options: ShortestOptions = {}): Term[] {
  const terms = greedy(matrix);
  options.onImprove?.(terms);
  return terms;
}
