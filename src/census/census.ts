/**
 * Goes through all integer matrices of an order, one from each class under row order, column order
 * and transposition, and counts those on which each target misses the optimum.
 */
import { matrixToJson } from "../matrix/balanced-matrix.js";
import { InputError, oneOf, wholeNumberFrom } from "../core/input-error.js";
import { lenientOptions } from "../core/options.js";
import { type Plan, runPlan } from "../jobs/plan.js";
import { fromSmall } from "../methods/small/small-matrix.js";
import { type Target, ruleTargets, targets as allTargets } from "../methods/targets.js";
import { addTallies, type CensusJob, emptyTally, tally, type CensusTally } from "./tally.js";

/** Within these limits a row, read as one number in base `lineSum + 1`, is below 2^53. */
export const MAX_CENSUS_ORDER = 7;
export const MAX_CENSUS_SUM = 150;

/** Which matrices to count, and for what. */
export interface CensusOptions {
  /** The order, at most 7. */
  readonly order: number;
  /** The largest line sum, at most 150. */
  readonly maxSum: number;
  /** The targets whose misses are counted. Default: those of the selection rules. */
  readonly targets?: readonly Target[];
  /** Called as each line sum is finished. Default: none. */
  readonly onRow?: (row: CensusRow) => void;
}

/** The integer matrices of one line sum, up to row order, column order and transposition. */
export interface CensusRow {
  /** The sum of each row and column. */
  readonly lineSum: number;
  /** The number of classes, multiples of smaller matrices included. */
  readonly classes: number;
  /** How many classes each target misses. */
  readonly misses: Partial<Record<Target, number>>;
  /** For each target that misses, a miss with the fewest nonzeros. */
  readonly sparsest: Partial<Record<Target, string[][]>>;
}

/**
 * Counts each target's misses among all integer matrices of an order, a row for each line sum.
 *
 * @example
 * ```ts
 * census({ order: 4, maxSum: 6 })[5].misses["greedy-some"]; // 15
 * ```
 */
export function census(options: CensusOptions): CensusRow[] {
  const types = { order: "number", maxSum: "number", targets: "array", onRow: "function" } as const;
  return runPlan(censusPlan(lenientOptions("census", options, types)), tally);
}

/** The jobs of a census. `isEnough` may end it after any row. */
export function* censusPlan(
  { order, maxSum, targets = ruleTargets, onRow }: CensusOptions,
  isEnough: (rows: readonly CensusRow[]) => boolean = () => false,
): Plan<CensusRow[], CensusJob> {
  if (wholeNumberFrom("order", order, 1) > MAX_CENSUS_ORDER) {
    throw new InputError(`a census reaches order ${MAX_CENSUS_ORDER} at most, not ${order}`);
  }
  if (wholeNumberFrom("maxSum", maxSum, 1) > MAX_CENSUS_SUM) {
    throw new InputError(`a census reaches line sum ${MAX_CENSUS_SUM} at most, not ${maxSum}`);
  }
  for (const target of targets) oneOf("a target", target, allTargets);
  const costly = targets.find((target) => !ruleTargets.includes(target));
  if (costly && order > MAX_METHOD_ORDER) {
    throw new InputError(
      `a census of ${costly} reaches order ${MAX_METHOD_ORDER} at most, not ${order}`,
    );
  }
  const rows: CensusRow[] = [];
  for (let lineSum = 1; lineSum <= maxSum && !isEnough(rows); lineSum++) {
    const shards = Math.ceil(costOf(order, rows.at(-1)?.classes ?? 1, targets) / COST_PER_SHARD);
    const jobs = Array.from({ length: Math.min(shards, MAX_SHARDS) }, (_, shard) => shard).map(
      (shard, _, { length }) =>
        ({ kind: "census", order, lineSum, targets, shard, shards: length }) as const,
    );
    const tallies = (yield { stage: `order ${order}, line sum ${lineSum}`, jobs }) as CensusTally[];
    const { classes, misses } = tallies.reduce(addTallies, emptyTally(targets));
    const row: CensusRow = { lineSum, classes, misses: {}, sparsest: {} };
    misses.forEach(({ count, sparsest: entries }, index) => {
      row.misses[targets[index]] = count;
      if (entries) row.sparsest[targets[index]] = matrixToJson(fromSmall({ order, entries }));
    });
    rows.push(row);
    onRow?.(row);
  }
  return rows;
}

const COST_PER_SHARD = 100_000;
/** A method's target costs about this many times a rule's, since each member of a class is tried. */
const METHOD_COST = 1_000;
/** Such a census would take months at a higher order. */
export const MAX_METHOD_ORDER = 5;
const MAX_SHARDS = 2_000;

/** A guess at what the next line sum will cost, from the classes so far. Higher orders grow faster. */
export function costOf(order: number, classes: number, targets: readonly Target[]): number {
  const isWholeClass = targets.some((target) => !ruleTargets.includes(target));
  return classes * 15 ** (order - 3) * 2 * (isWholeClass ? METHOD_COST : 1);
}
