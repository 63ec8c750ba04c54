import { finishGreedily } from "../kernel/greedy.js";
import { SortedResidual } from "../kernel/sorted-residual.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";
import { lenientOptions, type OptionTypes } from "../../core/options.js";
import type { Term } from "../../matrix/decomposition.js";
import { seededRandom } from "../../core/random.js";
import { Budget } from "../../core/budget.js";
import { lowerBound } from "../../matrix/lower-bound.js";
import type { MethodRecord } from "../define-method.js";
import { VISIT } from "./guide.js";
import { Incumbent } from "./incumbent.js";
import { diveDown, fewPermutations, tryRefit } from "./leave-family.js";
import { widen } from "./widen.js";

const DEFAULT_SECONDS = 10;

/** The share of the budget that the beams get where the dive can follow them. */
const BEFORE_DIVE = 0.05;

export const shortestMethod: MethodRecord<"shortest"> = {
  name: "shortest",
  summary: "search for few terms",
  obeys: { as: "valid", also: ["independence"] },
  heeds: ["seed", "timeLimit"],
  terms: (matrix, { seed, timeLimit }) => shortest(matrix, { seed, timeLimit }),
};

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

const OPTIONS: OptionTypes<ShortestOptions> = {
  timeLimit: "number",
  maxWork: "number",
  seed: "number",
  lowerBound: "number",
  onImprove: "function",
};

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
export function shortest(matrix: MatrixLike, options: ShortestOptions = {}): Term[] {
  return shorten(toMatrix(matrix), lenientOptions("shortest", options, OPTIONS));
}

/** The search of {@link shortest}. The solver has its own dive, and so asks for the beams alone. */
export function shorten(
  matrix: BalancedMatrix,
  options: ShortestOptions,
  staysInFamily = false,
): Term[] {
  const { seed = 1, onImprove } = options;
  const budget = Budget.of(options, DEFAULT_SECONDS);
  const started = performance.now();
  const best = new Incumbent(matrix, options.lowerBound ?? lowerBound(matrix), onImprove);
  const start = SortedResidual.of(matrix);
  best.offer(finishGreedily(start.copy()));
  // Greedy also finishes a pass that is cut short, so what it has just cost is kept in reserve.
  const search = budget.stage({
    maxWork: budget.workLeft - 2 * VISIT * best.terms.length * matrix.order,
    timeLimit: budget.secondsLeft - (performance.now() - started) / 1000,
  });
  if (best.isShortEnough || search.isSpent) return best.terms;

  start.sortDownTo(1);
  const permutations = staysInFamily ? undefined : fewPermutations(matrix, search);
  if (!staysInFamily) tryRefit(matrix, best, search);
  const share = permutations ? BEFORE_DIVE : 1;
  const beams = search.stage({
    maxWork: share * search.workLeft,
    timeLimit: share * search.secondsLeft,
  });
  widen(start, best, beams, seededRandom(seed));
  search.spent += beams.spent;
  if (permutations) diveDown(matrix, permutations, best, search);
  return best.terms;
}
