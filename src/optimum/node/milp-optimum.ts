import type { Highs } from "highs";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { InputError } from "../../core/input-error.js";
import { Budget } from "../../core/budget.js";
import { type Candidate, termsOf } from "../exact/candidates.js";
import { Tableau } from "../exact/tableau.js";
import { lpText, milpCandidates } from "../lp-file.js";
import { type Optimum, optimum, type OptimumOptions } from "../optimum.js";
import { budgetOf } from "../solve.js";

let loading: Promise<Highs> | undefined;

/** HiGHS, which is loaded when it is first asked for. */
export function loadHighs(): Promise<Highs> {
  // Its types describe the CommonJS build, whose default export sits one level deeper.
  return (loading ??= import("highs").then((module) =>
    (module.default as unknown as () => Promise<Highs>)(),
  ));
}

/** HiGHS reports 10 as 9.99999999999998, and could as well err upwards. */
const BOUND_SLACK = 1e-6;

/**
 * Solves the mixed-integer program of {@link lpFile} with HiGHS. The coefficients are recomputed
 * exactly, but the lower bound is only HiGHS's word, so the status is `solver-reported`. Where the
 * permutations that it chose do not add up to the matrix exactly, the terms are Greedy's.
 *
 * @example
 * ```ts
 * const { terms } = await milpOptimum(balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]])); // 4
 * ```
 */
export async function milpOptimum(
  matrix: BalancedMatrix,
  options: Omit<OptimumOptions, "maxWork"> = {},
): Promise<Optimum> {
  const { exclude = [], seed = 1, onProgress } = options;
  const budget = budgetOf(matrix, options);
  const candidates = milpCandidates(matrix);
  const fallback = optimum(matrix, { exclude, maxWork: 0, onProgress });
  if (fallback.status === "infeasible") return fallback;

  const highs = await loadHighs();
  return highs.withModel({ format: "lp", data: lpText(matrix, candidates, exclude) }, (model) => {
    const switches = candidates.map((_, j) => model.getColByName(`s${j}`));
    let { terms } = fallback;
    const consider = (solution: ArrayLike<number> | undefined, bound = 0): Optimum => {
      const chosen = candidates.filter((_, j) => (solution?.[switches[j]] ?? 0) > 0.5);
      const exact = exactTerms(matrix, chosen);
      if (exact && exact.length <= terms.length) terms = exact;
      const reported = Math.max(fallback.lowerBound, Math.ceil(bound - BOUND_SLACK));
      const lowerBound = Math.min(terms.length, reported);
      return { terms, lowerBound, status: "solver-reported" };
    };
    model.options.set({
      output_flag: false,
      random_seed: seed % 2 ** 31,
      ...(budget.secondsLeft < Infinity && { time_limit: budget.secondsLeft }),
    });
    model.run({
      [highs.constants.callbackType.mipImprovingSolution]({ data }) {
        const best = consider(data.mip_solution, data.mip_dual_bound);
        onProgress?.(best);
      },
    });
    const { optimal, timeLimit } = highs.constants.modelStatus;
    const status = model.getModelStatus();
    if (status !== optimal && status !== timeLimit) {
      throw new InputError(`HiGHS ended with status ${status}; the exact solver needs no doubles`);
    }
    return consider(model.getSolution().colValue, Number(model.info.get("mip_dual_bound")));
  });
}

function exactTerms(matrix: BalancedMatrix, chosen: readonly Candidate[]) {
  const budget = new Budget();
  const vertex = budget.attempt(() => Tableau.of(matrix.multiples, chosen, budget));
  return vertex && termsOf(matrix, vertex.solution(chosen));
}
