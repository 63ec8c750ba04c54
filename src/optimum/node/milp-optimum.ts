import type { Highs } from "highs";
import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { Budget } from "../../core/budget.js";
import { type Candidate, termsOf } from "../../solver/exact/candidates.js";
import { Tableau } from "../../solver/exact/tableau.js";
import { lpText, milpCandidates } from "../lp-file.js";
import {
  optimum,
  type Optimum,
  OPTIMUM_TYPES,
  type OptimumOptions,
  summarize,
} from "../optimum.js";
import { budgetOf } from "../solve.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";
import { lenientOptions } from "../../core/options.js";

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
 * The program has line sum 1, so two entries that differ at all differ by at least one over the
 * integer line sum. HiGHS's tolerance has to stay this many times below that. Otherwise it takes
 * different entries for equal ones, and its bound can come out too high as well as too low.
 */
const MARGIN = 100;

/** HiGHS's default tolerance, and the tightest at which its own rounding errors do not take over. */
const LOOSEST = 1e-6;
const TIGHTEST = 1e-9;

/**
 * The largest integer line sum at which HiGHS's bound is reported. A fitted tolerance is not enough
 * for it: at line sums of a few million, HiGHS still reports too high a bound now and then.
 */
const MAX_TRUSTED_LINE_SUM = 100_000;

/**
 * Solves the mixed-integer program of {@link lpFile} with HiGHS. The coefficients are recomputed
 * exactly, but the lower bound is only HiGHS's word, so the status is `solver-reported`. Where the
 * permutations that it chose do not add up to the matrix exactly, the terms are Greedy's.
 *
 * If HiGHS fails, has no bound as good as ours, or cannot tell the entries apart (the line sum in
 * lowest integer terms is above 100,000), the bound is ours and the status is `bounded` or `optimal`.
 *
 * @example
 * ```ts
 * const { terms } = await milpOptimum([[1, 2, 4], [2, 3, 2], [4, 2, 1]]); // 4
 * ```
 */
export async function milpOptimum(
  given: MatrixLike,
  options: Omit<OptimumOptions, "maxWork"> = {},
): Promise<Optimum> {
  const matrix = toMatrix(given);
  const read = lenientOptions("milpOptimum", options, OPTIMUM_TYPES);
  const { exclude = [], seed = 1, onProgress } = read;
  const budget = budgetOf(matrix, read);
  const candidates = milpCandidates(matrix);
  const fallback = optimum(matrix, { exclude, maxWork: 0, onProgress });
  if (fallback.status === "infeasible") return fallback;

  const lineSum = Number(integerLineSum(matrix));
  const highs = await loadHighs();
  return highs.withModel({ format: "lp", data: lpText(matrix, candidates, exclude) }, (model) => {
    const switches = candidates.map((_, j) => model.getColByName(`s${j}`));
    let { terms } = fallback;
    const consider = (solution: ArrayLike<number> | undefined, bound = 0): Optimum => {
      const chosen = candidates.filter((_, j) => (solution?.[switches[j]] ?? 0) > 0.5);
      const exact = exactTerms(matrix, chosen);
      if (exact && exact.length <= terms.length) terms = exact;
      const reported = Math.ceil(bound - BOUND_SLACK);
      // A bound above a decomposition that we hold is known to be wrong.
      const credible = reported >= fallback.lowerBound && reported <= terms.length;
      if (credible && lineSum <= MAX_TRUSTED_LINE_SUM)
        return { terms, lowerBound: reported, status: "solver-reported" };
      return summarize({ terms, lowerBound: fallback.lowerBound });
    };
    const fitted = 1 / (MARGIN * lineSum);
    const tolerance = Math.max(TIGHTEST, Math.min(LOOSEST, fitted));
    model.options.set({
      output_flag: false,
      random_seed: seed % 2 ** 31,
      mip_feasibility_tolerance: tolerance,
      // Its default for the linear programs is a tenth of that for the whole.
      primal_feasibility_tolerance: tolerance / 10,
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
    if (status !== optimal && status !== timeLimit) return consider(undefined);
    return consider(model.getSolution().colValue, Number(model.info.get("mip_dual_bound")));
  });
}

function exactTerms(matrix: BalancedMatrix, chosen: readonly Candidate[]) {
  const budget = new Budget();
  const vertex = budget.attempt(() => Tableau.of(matrix.multiples, chosen, budget));
  return vertex && termsOf(matrix, vertex.solution(chosen));
}
