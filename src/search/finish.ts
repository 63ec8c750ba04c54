import { balancedMatrix } from "../matrix/balanced-matrix.js";
import {
  censusPlan,
  type CensusRow,
  costOf,
  MAX_CENSUS_ORDER,
  MAX_CENSUS_SUM,
  MAX_METHOD_ORDER,
} from "../census/census.js";
import type { Minimality } from "../checkers/counterexamples/counterexample.js";
import { EXHAUSTIBLE_ORDER, sweepParts } from "./covers/exhaustion.js";
import type { SearchJob } from "./jobs.js";
import { bestOf, type Miss, missOf } from "./miss.js";
import type { Plan } from "../jobs/plan.js";
import { ruleTargets, type Target } from "../methods/targets.js";

/** What enumeration established about one order: its smallest miss, or a range that has none. */
export interface Enumerated {
  readonly miss?: Miss;
  readonly reason: Minimality["reason"];
}

/** The census goes on to another line sum while that is guessed to cost less than this. */
const CHEAP = 400_000;

/**
 * Goes through an order by rising line sum until it meets a miss. Unless `exhaustive`, it does so
 * only while that is cheap.
 */
export function* enumerate(
  target: Target,
  order: number,
  exhaustive: boolean,
): Plan<Enumerated, SearchJob> {
  if (target === "family" && exhaustive && order === EXHAUSTIBLE_ORDER) return yield* sweepCovers();
  // The family has no miss among the matrices that are cheap to list.
  const reach = ruleTargets.includes(target) ? MAX_CENSUS_ORDER : MAX_METHOD_ORDER;
  if (order > reach || (target === "family" && !exhaustive)) {
    return { reason: "smaller matrices were not enumerated" };
  }
  const isEnough = (rows: readonly CensusRow[]) =>
    rows.some((row) => row.misses[target]) ||
    (!exhaustive && costOf(order, rows.at(-1)?.classes ?? 0, [target]) > CHEAP);
  const rows = yield* censusPlan({ order, maxSum: MAX_CENSUS_SUM, targets: [target] }, isEnough);
  const sparsest = rows.at(-1)?.sparsest[target];
  const census = `the census of order ${order} has no miss`;
  if (!sparsest) return { reason: `${census} up to line sum ${rows.length}` };
  return {
    miss: missOf(balancedMatrix(sparsest), target, Infinity),
    reason: `${census} below line sum ${rows.length}, and none there with fewer nonzeros`,
  };
}

/** Sweeps to ever higher line sums. The cost grows so fast that starting again wastes little. */
function* sweepCovers(): Plan<Enumerated, SearchJob> {
  const parts = sweepParts();
  for (let maxSum = 24; ; maxSum = Math.ceil(maxSum * 1.15)) {
    const jobs = parts.map((part) => ({ kind: "sweep", maxSum, ...part }) as const);
    const results = yield { stage: `double covers up to line sum ${maxSum}`, jobs };
    const miss = bestOf(missesIn(results), "smallest");
    const reason = `the least miss of order ${EXHAUSTIBLE_ORDER} is the sum of a double cover, and all were swept up to line sum ${maxSum}`;
    if (miss) return { miss, reason };
  }
}

/** The misses that jobs other than a census's have returned. */
export function missesIn(results: readonly object[]): (Miss | undefined)[] {
  return results.map((result) => (result as { miss?: Miss }).miss);
}
