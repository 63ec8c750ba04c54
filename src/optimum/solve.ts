import type { Proof } from "../checkers/certificates/certificate.js";
import { greedy } from "../methods/kernel/greedy.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import type { Permutation } from "../matrix/permutation.js";
import { dimension, fullestLine } from "../matrix/support.js";
import { Budget } from "../core/budget.js";
import { dive } from "../solver/dive.js";
import { type Candidate, listCandidates } from "../solver/exact/candidates.js";
import { MAX_VARIABLES } from "../solver/exact/linear-search.js";
import { searchExactly } from "../solver/exact/search.js";
import { firstFound } from "../solver/first-found.js";
import { anyAvoiding, checkExclusions, tradeAway } from "./exclusions.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { shorten, type ShortestOptions } from "../methods/shortest/shortest.js";
import { type OptionTypes } from "../core/options.js";

/** The limits of a search for the optimum. */
export interface OptimumLimits {
  /** Seconds to search for; `Infinity` for no limit. Default: 60, or none if `maxWork` is given. */
  readonly timeLimit?: number;
  /** A budget that gives the same result on every machine; a unit takes a few µs. Default: none. */
  readonly maxWork?: number;
  /** Permutations that no term may have. Default: none. */
  readonly exclude?: readonly Permutation[];
  /** The seed of the search for short decompositions. Default: 1. */
  readonly seed?: number;
}

export const LIMIT_TYPES: OptionTypes<OptimumLimits> = {
  timeLimit: "number",
  maxWork: "number",
  exclude: "array",
  seed: "number",
};

/** The best decomposition so far (empty if there is none at all), and the best lower bound with its proof. */
export interface Bounds {
  readonly terms: Term[];
  readonly lowerBound: number;
  readonly proof: Proof;
}

export const DEFAULT_TIME_LIMIT = 60;

/** Most small matrices are solved within this, sooner than a heuristic could help. */
const FIRST_TRY_WORK = 30_000;
/** For each search that proves nothing, or is unlikely to close the gap. */
const HEURISTIC_WORK = 100_000;
/** A term count that took less than this is followed by the next at once. */
const MIN_DIVE_WORK = 10_000;

/** The budget that the limits describe, once they are found to make sense. */
export function budgetOf(matrix: BalancedMatrix, limits: OptimumLimits): Budget {
  checkExclusions(limits.exclude ?? [], matrix.order);
  return Budget.of(limits, DEFAULT_TIME_LIMIT);
}

/** Narrows the bounds until they meet or the budget ends, and reports each improvement. */
export function solve(
  matrix: BalancedMatrix,
  limits: OptimumLimits,
  onImprove?: (bounds: Bounds) => void,
  budget = budgetOf(matrix, limits),
): Bounds {
  const { exclude = [], seed } = limits;
  const first = tradeAway(greedy(matrix), exclude) ?? anyAvoiding(matrix, exclude);
  let bounds: Bounds =
    first.length > 0
      ? { terms: first, lowerBound: lowerBound(matrix), proof: { rule: "count" } }
      : { terms: [], lowerBound: dimension(matrix) + 1, proof: { rule: "exhaust" } };
  onImprove?.(bounds);
  const isOpen = () => bounds.lowerBound < bounds.terms.length;
  const improve = (change: Partial<Bounds>) => {
    bounds = { ...bounds, ...change };
    onImprove?.(bounds);
  };

  let listed: Candidate[] | undefined;
  const candidates = () => (listed ??= listCandidates(matrix, exclude, budget));

  /** Settles one term count after another, from below. */
  const raiseLowerBound = () => {
    while (isOpen()) {
      const before = budget.spent;
      const limit = bounds.lowerBound;
      const outcome = firstFound((onFound) =>
        searchExactly(matrix, candidates(), limit, budget, onFound),
      );
      improve(
        Array.isArray(outcome) ? { terms: outcome } : { lowerBound: limit + 1, proof: outcome },
      );
      // The next count costs far more than this one did, and the budget may end in it.
      const work = budget.spent - before;
      if (work > MIN_DIVE_WORK) budget.attempt(lowerUpperBound, work);
    }
  };
  const lowerUpperBound = () => {
    while (isOpen()) {
      improve({ terms: dive(matrix, candidates(), bounds.terms.length - 1, budget) });
    }
  };
  const runBeams = (maxWork: number) => {
    const { secondsLeft } = budget;
    if (maxWork < 1 || secondsLeft === 0) return;
    const options: ShortestOptions = {
      maxWork: Math.floor(maxWork),
      timeLimit: secondsLeft < Infinity ? secondsLeft / 2 : undefined,
      seed,
      lowerBound: bounds.lowerBound,
      onImprove(found) {
        const terms = tradeAway(found, exclude);
        if (terms && terms.length < bounds.terms.length) improve({ terms });
      },
    };
    shorten(matrix, options, true);
    budget.spent += maxWork;
  };

  budget.attempt(raiseLowerBound, Math.min(FIRST_TRY_WORK, budget.workLeft / 3));
  if (!isOpen()) return bounds;
  runBeams(Math.min(HEURISTIC_WORK, budget.workLeft / 4));
  budget.attempt(lowerUpperBound, Math.min(HEURISTIC_WORK, budget.workLeft / 3));
  // Among very many permutations only peeling works, and it stops at twice the fullest line.
  const tooLarge =
    (listed?.length ?? Infinity) > MAX_VARIABLES &&
    bounds.terms.length > 2 * fullestLine(matrix).nonzeros;
  budget.attempt(raiseLowerBound, tooLarge ? HEURISTIC_WORK : Infinity);
  return bounds;
}
