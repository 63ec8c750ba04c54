import { finishGreedily } from "../kernel/greedy.js";
import { SortedResidual } from "../kernel/sorted-residual.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../core/input-error.js";
import { seededRandom } from "../../core/random.js";
import { Budget } from "../../core/budget.js";
import { lowerBound } from "../../matrix/lower-bound.js";
import { VISIT } from "./guide.js";
import { Progress } from "./progress.js";
import { widen } from "./widen.js";

/** Limits and hooks for {@link shortest}. */
export interface ShortestOptions {
  /** Seconds to search for. Default: 10, or no limit if `maxWork` is given. */
  readonly timeLimit?: number;
  /** A budget that gives the same result on every machine; a unit takes a few µs. Default: none. */
  readonly maxWork?: number;
  /** The seed of the random choices. Default: 1. */
  readonly seed?: number;
  /** A term count at which to stop, such as a proved lower bound. Default: {@link lowerBound}. */
  readonly lowerBound?: number;
  /** Called with the first decomposition and with each shorter one. Default: none. */
  readonly onImprove?: (terms: Term[]) => void;
}

/**
 * Searches for a decomposition with few terms, and returns the best that it has when a limit is
 * reached. The result is checked exactly and is never longer than Greedy's, which is computed
 * whatever the limits. It need not be the shortest there is: `optimum` proves that.
 *
 * @example
 * ```ts
 * const matrix = balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]]);
 * shortest(matrix, { timeLimit: 1 }).length; // 4, where Greedy takes 5
 * ```
 */
export function shortest(matrix: BalancedMatrix, options: ShortestOptions = {}): Term[] {
  const { maxWork = Infinity, seed = 1, onImprove } = options;
  const { timeLimit = options.maxWork === undefined ? 10 : Infinity } = options;
  for (const [name, limit] of Object.entries({ timeLimit, maxWork })) {
    if (!(limit >= 0)) throw new InputError(`${name} must be zero or more, not ${limit}`);
  }
  const started = performance.now();
  const progress = new Progress(matrix, options.lowerBound ?? lowerBound(matrix), onImprove);
  const start = SortedResidual.of(matrix);
  progress.offer(finishGreedily(start.copy()));
  // Salvaging a pass that is cut short costs as much as that did, so it is held back.
  const workLeft = maxWork - 2 * VISIT * progress.best.length * matrix.order;
  const secondsLeft = timeLimit - (2 * (performance.now() - started)) / 1000;
  if (progress.isDone || workLeft <= 0 || secondsLeft <= 0) return progress.best;

  start.sortDownTo(1);
  widen(start, progress, new Budget(workLeft, secondsLeft), seededRandom(seed));
  return progress.best;
}
