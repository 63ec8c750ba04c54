import { run } from "./reference/peel.js";
import { birkhoffRule, randomRule } from "./reference/rules.js";
import { type TieBreak, tieBreaker } from "./reference/tie-breaks.js";
import { greedyWithTies } from "./kernel/greedy-with-ties.js";
import { greedy } from "./kernel/greedy.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { oneOf } from "../core/input-error.js";
import { seededRandom } from "../core/random.js";
import { shortest } from "./shortest/shortest.js";

/** A way to decompose: one of three peeling rules, or a search for few terms by any means. */
export type Method = "greedy" | "birkhoff" | "random" | "shortest";

const METHODS: readonly Method[] = ["greedy", "birkhoff", "random", "shortest"];

/** How to decompose. */
export interface DecomposeOptions {
  /** Default: `"greedy"`. */
  readonly method?: Method;
  /**
   * Settles the ties of `greedy` and `birkhoff`. Default: `"first"` for `birkhoff`; `greedy` takes
   * the bottleneck permutation that it comes to first, which is deterministic and much the fastest.
   */
  readonly tieBreak?: TieBreak;
  /** The source of random choices. Default: 1. */
  readonly seed?: number;
  /** The seconds that `shortest` may search for. Default: that of {@link shortest}. */
  readonly timeLimit?: number;
}

/**
 * Writes a matrix as a weighted sum of permutations, exactly.
 *
 * @example
 * ```ts
 * termsToJson(decompose(balancedMatrix([[1, 2], [2, 1]])));
 * // [{ coefficient: "2", permutation: [1, 0] }, { coefficient: "1", permutation: [0, 1] }]
 * ```
 */
export function decompose(matrix: BalancedMatrix, options: DecomposeOptions = {}): Term[] {
  const { method = "greedy", tieBreak, seed = 1, timeLimit } = options;
  switch (oneOf("method", method, METHODS)) {
    case "greedy":
      return tieBreak
        ? greedyWithTies(matrix, tieBreaker(tieBreak, seededRandom(seed)))
        : greedy(matrix);
    case "birkhoff":
      return run(matrix, birkhoffRule({ tieBreak, seed }));
    case "random":
      return run(matrix, randomRule({ seed }));
    case "shortest":
      return shortest(matrix, { seed, timeLimit });
  }
}
