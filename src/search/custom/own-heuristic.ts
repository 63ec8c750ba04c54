import { run, type SelectionRule } from "../../methods/reference/peel.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../core/input-error.js";
import { optimum } from "../../optimum/optimum.js";
import type { Counterexample } from "../../checkers/counterexamples/counterexample.js";
import { withEvidence } from "../evidence.js";
import { type Miss, toMiss, WORK_PER_MATRIX } from "../miss.js";
import { explore, type FalsifyOptions, type Hypothesis, type Tried } from "./explore.js";

/** A user's way to decompose a matrix that is in lowest integer terms. */
export interface OwnHeuristic {
  readonly target: "rule" | "command";
  /** Below this order it cannot miss. */
  readonly leastOrder: number;
  /** Gives `undefined` for a matrix that it does not claim to handle. */
  decompose(matrix: BalancedMatrix): HeuristicResult | Promise<HeuristicResult | undefined>;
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
  return (await searchOwn(ruleHeuristic(select), options)).finding;
}

export function ruleHeuristic(select: SelectionRule): OwnHeuristic {
  if (typeof select !== "function") throw new InputError("the selection rule must be a function");
  // A matrix of order 2 has only one run.
  return { target: "rule", leastOrder: 3, decompose: (matrix) => ({ terms: run(matrix, select) }) };
}

export async function searchOwn(
  heuristic: OwnHeuristic,
  options: FalsifyOptions,
): Promise<{ finding?: Counterexample; tried: Tried }> {
  // A heuristic may answer differently a second time, so each miss is kept as it was seen.
  const seen = new WeakMap<BalancedMatrix, { miss: Miss; tolerance?: string }>();
  const judge: Hypothesis["judge"] = async (matrix) => {
    const result = await heuristic.decompose(matrix);
    if (!result) return "outside";
    const { terms, tolerance } = result;
    const bounds = optimum(matrix, { maxWork: WORK_PER_MATRIX });
    const miss = toMiss(matrix, bounds.terms, terms);
    if (!miss) return terms.length > bounds.lowerBound ? "undecided" : "holds";
    seen.set(matrix, { miss, tolerance });
    return "fails";
  };
  const { counterexample, tried } = await explore(
    { judge, leastOrder: heuristic.leastOrder },
    options,
  );
  const evidence = counterexample && seen.get(counterexample.matrix);
  if (!evidence) return { tried };
  const record = {
    target: heuristic.target,
    smallest: counterexample.smallest,
    found: { seed: options?.seed ?? 1 },
  };
  return { finding: withEvidence(evidence.miss, record, evidence.tolerance), tried };
}
