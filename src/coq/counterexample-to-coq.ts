import { balancedMatrix } from "../matrix/balanced-matrix.js";
import { toTerms } from "../matrix/decomposition.js";
import { at, InputError } from "../core/input-error.js";
import type { Counterexample } from "../checkers/counterexamples/counterexample.js";
import { readCounterexample } from "../checkers/counterexamples/read-counterexample.js";
import { isCheckedTarget, isRefitTarget, meanings } from "../checkers/counterexamples/targets.js";
import { type CoqFile, coqFile } from "./coq-file.js";
import * as claims from "./theorems.js";
import { lenientOptions } from "../core/options.js";

/** How much of a counterexample to state. */
export interface CoqExportOptions {
  /**
   * State only that the heuristic misses, not that the two decompositions are the shortest of
   * their kinds, which can take Coq far longer. Default: false.
   */
  readonly missOnly?: boolean;
}

/**
 * States a counterexample in Coq. Coq proves the lower bounds by its own verified search, and reads
 * nothing of the file's certificate. Nothing is checked here.
 *
 * @throws {@link InputError} if it is not in a known format, or holds rounded terms.
 * @example
 * ```ts
 * const { source, theorems } = counterexampleToCoq(search("greedy-every"));
 * ```
 */
export function counterexampleToCoq(
  counterexample: Omit<Counterexample, "target"> & { readonly target: string },
  options: CoqExportOptions = {},
): CoqFile {
  const { missOnly } = lenientOptions("counterexampleToCoq", options, { missOnly: "boolean" });
  const { target, matrix: rows, optimum, heuristic } = readCounterexample(counterexample);
  if (heuristic.tolerance !== undefined) {
    throw new InputError("the heuristic's terms are rounded, and Coq judges only exact ones");
  }
  const matrix = at("matrix", () => balancedMatrix(rows));
  const shorter = at("optimum", () => toTerms(optimum.terms));
  const longer = at("heuristic", () => toTerms(heuristic.terms));
  const { order } = matrix;

  const theorems = [claims.decomposes(order, "shorter")];
  if (target === "command" || isRefitTarget(target)) {
    theorems.push(claims.decomposes(order, "heuristic"), claims.isLonger);
  } else {
    const { rule, every } = isCheckedTarget(target) ? meanings[target] : USERS_RULE;
    theorems.push(claims.isRun(order, "heuristic", rule));
    if (every) {
      const fewest = missOnly ? shorter.length + 1 : longer.length;
      theorems.push(claims.runsNeed(order, rule, fewest), claims.everyRunMisses(order, rule));
    } else theorems.push(claims.someRunMisses(order, rule));
  }
  if (!missOnly) {
    const { status, lowerBound } = optimum;
    if (status === "optimal") theorems.push(claims.isOptimal(order, "shorter"));
    else if (lowerBound <= shorter.length)
      theorems.push(claims.decompositionsNeed(order, lowerBound));
    else throw new InputError(`optimum: the lower bound ${lowerBound} is above its own term count`);
  }
  return coqFile(matrix, { shorter, heuristic: longer }, theorems);
}

/** Coq cannot run a user's rule, but its output must be a run of the family. */
const USERS_RULE = { rule: "family", every: false } as const;
