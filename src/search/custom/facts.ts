import { GaveUp } from "../../core/budget.js";
import { InputError, quoted } from "../../core/input-error.js";
import { nearestName } from "../../core/nearest-name.js";
import { type BalancedMatrix, integerLineSum, integerRows } from "../../matrix/balanced-matrix.js";
import { lowerBound } from "../../matrix/lower-bound.js";
import { dimension, fullestLine } from "../../matrix/support.js";
import { decompose } from "../../methods/decompose.js";
import type { Method } from "../../methods/methods.js";
import type { RuleName } from "../../methods/targets.js";
import { provedOptimum, runLength } from "./within-reach.js";

/**
 * What a conjecture may say of a matrix in lowest integer terms. Each fact is exact, and is computed
 * only if it is read. One that is out of reach leaves the case undecided.
 */
export interface Facts {
  /** The entries, row by row. */
  readonly rows: number[][];
  /** The number of rows, and of columns. */
  readonly order: number;
  /** The sum of each row and column. */
  readonly lineSum: number;
  /** How many entries are not zero. */
  readonly nonzeros: number;
  /** How many entries are zero. */
  readonly zeros: number;
  /** The most nonzeros in one row or column. */
  readonly fullestLine: number;
  /** The most linearly independent permutations that fit the nonzeros. */
  readonly dimension: number;
  /** The quick count of {@link lowerBound}. */
  readonly lowerBound: number;
  /** The fewest terms of any decomposition, proved. */
  readonly optimum: number;
  /** The fewest terms that a rule takes, over all its tie-breaks. */
  readonly bestRun: (rule: RuleName) => number;
  /** The most terms that a rule takes, over all its tie-breaks. */
  readonly worstRun: (rule: RuleName) => number;
  /** The number of terms that {@link decompose} gives by a method. */
  readonly terms: (method: Exclude<Method, "shortest">) => number;
  /** The matrix as the rest of the library takes it. */
  readonly matrix: BalancedMatrix;
}

const FACTS: { readonly [Name in keyof Facts]: (matrix: BalancedMatrix) => Facts[Name] } = {
  rows: (matrix) => integerRows(matrix).map((row) => row.map(plain)),
  order: ({ order }) => order,
  lineSum: (matrix) => plain(integerLineSum(matrix)),
  nonzeros: ({ columns }) => columns.length,
  zeros: ({ order, columns }) => order ** 2 - columns.length,
  fullestLine: (matrix) => fullestLine(matrix).nonzeros,
  dimension,
  lowerBound,
  optimum: provedOptimum,
  bestRun: (matrix) => (rule) => runLength(matrix, rule, "best"),
  worstRun: (matrix) => (rule) => runLength(matrix, rule, "worst"),
  terms: (matrix) => (method: Method) => {
    if (method !== "shortest") return decompose(matrix, { method }).length;
    throw new InputError("the count of shortest depends on the time that it has; use optimum");
  },
  matrix: (matrix) => matrix,
};

/** The facts of a matrix. A misspelt one is an error, since `undefined` would refute most claims. */
export function factsOf(matrix: BalancedMatrix): Facts {
  return new Proxy({} as Facts, {
    get(known, name) {
      if (typeof name === "symbol") return undefined;
      if (isFact(name))
        return ((known as Record<keyof Facts, unknown>)[name] ??= FACTS[name](matrix));
      const nearest = nearestName(name, Object.keys(FACTS));
      throw new InputError(`there is no fact ${quoted(name)}. Did you mean "${nearest}"?`);
    },
  });
}

function isFact(name: string): name is keyof Facts {
  return Object.hasOwn(FACTS, name);
}

function plain(value: bigint): number {
  if (value > Number.MAX_SAFE_INTEGER) throw new GaveUp();
  return Number(value);
}
