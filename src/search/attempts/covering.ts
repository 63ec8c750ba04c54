import type { Random } from "../../matrix/random.js";
import { Budget } from "../../optimum/budget.js";
import { coverMiss } from "../covers/cover-miss.js";
import type { Cover } from "../covers/cover.js";
import { alwaysExchanges } from "../covers/exchange.js";
import { randomCover } from "../covers/random-cover.js";
import { Sweep } from "../covers/sweep.js";
import { bestOf, type Goal, lineSumOf, type Miss } from "../miss.js";
import type { OnMiss } from "../shrink.js";
import { runWithin } from "../small/runs.js";
import { weightedSum } from "../small/small-matrix.js";

const WORK_PER_ATTEMPT = 600_000;
const WORK_PER_COVER = 300_000;
const WORK_PER_DRAW = 300;

/** Heavy weights seldom satisfy a relation by chance, so a cover that can miss soon does. */
const HEAVIEST = 1_000;

/** Above this line sum a sweep gets nowhere, and weights are drawn instead. */
const MAX_SWEPT_SUM = 120;

/**
 * Family misses are too rare to meet by chance. This draws covers, where no run can start as the
 * planted terms do, and looks for light weights at which no other run is as short either.
 */
export function weighCovers(
  { order, goal, toBeat = Infinity }: { order: number; goal: Goal; toBeat?: number },
  random: Random,
  onMiss?: OnMiss,
): Miss | undefined {
  const budget = new Budget(WORK_PER_ATTEMPT);
  let best: Miss | undefined;
  while (budget.workLeft > WORK_PER_DRAW) {
    budget.spend(WORK_PER_DRAW);
    const cover = randomCover(order, random.integer(6, largestCover(order)), random);
    if (!cover || alwaysExchanges(cover)) continue;
    const bound = Math.min(toBeat, best ? lineSumOf(best) : Infinity);
    let lightest: number[] | undefined;
    const keep = (weights: number[]) => (lightest = weights);
    const isSwept = goal === "smallest" && bound <= MAX_SWEPT_SUM;
    budget.attempt(() => {
      if (isSwept) new Sweep(cover).run({ maxSum: bound }, budget, keep);
      else lighten(cover, random, budget, keep);
    }, WORK_PER_COVER);
    const miss = lightest && coverMiss(cover, lightest, 10 * WORK_PER_COVER);
    if (miss) onMiss?.(miss, isSwept ? "sweep a cover's weights" : "lighten a cover's weights");
    best = bestOf([best, miss], goal);
  }
  return best;
}

/** Higher orders have misses with fewer terms, and far more runs to rule out for each term more. */
function largestCover(order: number): number {
  return Math.max(6, 13 - order);
}

/** Draws heavy weights until they miss, then lighter ones near the last that did. */
function lighten(cover: Cover, random: Random, budget: Budget, onMiss: (at: number[]) => void) {
  const misses = (weights: number[]) =>
    !runWithin(weightedSum(cover, weights), "family", cover.length, { budget });
  let weights = Array.from({ length: 4 }, () => cover.map(() => random.integer(1, HEAVIEST))).find(
    misses,
  );
  if (!weights) return;
  onMiss(weights);
  for (let failures = 0; failures < 400; failures++) {
    // Bold at first: all weights fall by up to three quarters. Later only one falls.
    const chosen = random.integer(0, cover.length - 1);
    const lighter: number[] = weights.map((weight, term) => {
      if (failures < 100) return random.integer(Math.ceil(weight / 4), weight);
      return term === chosen ? random.integer(1, weight) : weight;
    });
    if (lighter.join() === weights.join() || !misses(lighter)) continue;
    onMiss((weights = lighter));
    failures = Math.min(failures, 100) - 1;
  }
}
