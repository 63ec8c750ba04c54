import { run, type SelectionRule } from "../../methods/reference/peel.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../core/input-error.js";
import { compareSize } from "../../matrix/transforms.js";
import { optimum } from "../../optimum/optimum.js";
import type { Counterexample } from "../../checkers/counterexamples/counterexample.js";
import { withEvidence } from "../evidence.js";
import { type Miss, toMiss, WORK_PER_MATRIX } from "../miss.js";
import { type FalsifyOptions, falsifyFrom } from "./falsify.js";

/** A user's way to decompose a matrix that is in lowest integer terms. */
export interface OwnHeuristic {
  readonly target: "rule" | "command";
  /** Below this order it cannot miss. */
  readonly leastOrder: number;
  decompose(matrix: BalancedMatrix): HeuristicResult | Promise<HeuristicResult>;
}

/** A valid decomposition: exactly so, or within a tolerance. */
export interface HeuristicResult {
  readonly terms: readonly Term[];
  readonly tolerance?: string;
}

/**
 * Finds a matrix on which a selection rule misses the optimum, and shrinks it.
 *
 * @returns `undefined` if it finds none.
 * @example
 * ```ts
 * const miss = await searchRule(greedyRule({ tieBreak: "most-zeros" }));
 * miss?.heuristic.terms.length; // 5, where the optimum is 4
 * ```
 */
export async function searchRule(
  select: SelectionRule,
  options: FalsifyOptions = {},
): Promise<Counterexample | undefined> {
  return searchOwn(ruleHeuristic(select), options);
}

export function ruleHeuristic(select: SelectionRule): OwnHeuristic {
  if (typeof select !== "function") throw new InputError("the selection rule must be a function");
  // A matrix of order 2 has only one run.
  return { target: "rule", leastOrder: 3, decompose: (matrix) => ({ terms: run(matrix, select) }) };
}

export async function searchOwn(
  heuristic: OwnHeuristic,
  options: FalsifyOptions,
): Promise<Counterexample | undefined> {
  // A heuristic may answer differently a second time, so each miss is kept as it was seen.
  const seen = new WeakMap<BalancedMatrix, { miss: Miss; tolerance?: string }>();
  const undecided: BalancedMatrix[] = [];
  const reachesOptimum = async (matrix: BalancedMatrix) => {
    const { terms, tolerance } = await heuristic.decompose(matrix);
    const bounds = optimum(matrix, { maxWork: WORK_PER_MATRIX });
    const miss = toMiss(matrix, bounds.terms, terms);
    if (miss) seen.set(matrix, { miss, tolerance });
    else if (terms.length > bounds.lowerBound) undecided.push(matrix);
    return !miss;
  };
  const found = await falsifyFrom(heuristic.leastOrder, reachesOptimum, options);
  const evidence = found && seen.get(found.matrix);
  if (!evidence) return undefined;
  const isOpen = undecided.some((matrix) => compareSize(matrix, found.matrix) < 0);
  const smallest = isOpen
    ? ({
        ...found.smallest,
        status: "found",
        reason: "a smaller matrix was left undecided",
      } as const)
    : found.smallest;
  const finding = { target: heuristic.target, smallest, found: { seed: options.seed ?? 1 } };
  return withEvidence(evidence.miss, finding, evidence.tolerance);
}
