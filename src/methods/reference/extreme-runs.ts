import { type BalancedMatrix, isZero } from "../../matrix/balanced-matrix.js";
import { minimumAlong, subtract, type Term } from "../../matrix/decomposition.js";
import { Budget } from "../../core/budget.js";
import { InputError, oneOf } from "../../core/input-error.js";
import { dimension, fullestLine } from "../../matrix/support.js";
import { type RuleName, rules } from "../targets.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";
import { lenientOptions, type OptionTypes } from "../../core/options.js";

/** Limits a search through all the runs of a rule. */
export interface ExtremeRunOptions {
  /** How many steps to try before refusing the matrix as too large. Default: 2,000,000. */
  readonly maxSteps?: number;
}

const OPTIONS: OptionTypes<ExtremeRunOptions> = { maxSteps: "number" };

/**
 * A shortest run of a rule over all its tie-breaks. It tries them all, so it is for small matrices.
 *
 * @example
 * ```ts
 * bestRun(balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]]), "greedy").length; // 5
 * ```
 */
export function bestRun(
  matrix: MatrixLike,
  rule: RuleName,
  options: ExtremeRunOptions = {},
): Term[] {
  const limit = (residual: BalancedMatrix) => fullestLine(residual).nonzeros;
  return extremeRun(
    toMatrix(matrix),
    rule,
    lenientOptions("bestRun", options, OPTIONS),
    (a, b) => a < b,
    limit,
  );
}

/** A longest run of a rule over all its tie-breaks. It tries them all, so it is for small matrices. */
export function worstRun(
  matrix: MatrixLike,
  rule: RuleName,
  options: ExtremeRunOptions = {},
): Term[] {
  return extremeRun(
    toMatrix(matrix),
    rule,
    lenientOptions("worstRun", options, OPTIONS),
    (a, b) => a > b,
    dimension,
  );
}

/** `beats` compares lengths, and no run from a residual beats `limit(residual)`. */
function extremeRun(
  matrix: BalancedMatrix,
  rule: RuleName,
  { maxSteps = 2_000_000 }: ExtremeRunOptions,
  beats: (length: number, other: number) => boolean,
  limit: (residual: BalancedMatrix) => number,
): Term[] {
  const { allowed } = rules[oneOf("rule", rule, Object.keys(rules) as RuleName[])];
  const known = new Map<string, Term[]>();
  const budget = new Budget({ maxWork: maxSteps });

  function from(residual: BalancedMatrix): Term[] {
    if (isZero(residual)) return [];
    const { lineSum, rowStart, columns, multiples } = residual;
    const key = [lineSum.toFraction(), rowStart, columns, multiples].join(";");
    let extreme = known.get(key);
    if (extreme) return extreme;
    const unbeatable = limit(residual);
    for (const permutation of allowed(residual)) {
      budget.spend(1);
      const term = { coefficient: minimumAlong(residual, permutation), permutation };
      const terms = [term, ...from(subtract(residual, term))];
      if (!extreme || beats(terms.length, extreme.length)) extreme = terms;
      if (extreme.length === unbeatable) break;
    }
    known.set(key, extreme!);
    return extreme!;
  }

  const terms = budget.attempt(() => from(matrix));
  if (terms) return terms;
  throw new InputError(`the matrix has too many runs to try within maxSteps (${maxSteps})`);
}
