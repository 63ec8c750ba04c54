import type { Random } from "../../core/random.js";
import { Budget } from "../../core/budget.js";
import { type Cover, coverMiss } from "../covers/cover.js";
import { alwaysExchanges } from "../covers/exchange.js";
import { randomCover } from "../covers/random-cover.js";
import { randomWeights, weightLattice } from "../covers/weight-lattice.js";
import { bestOf, type Goal, lineSumOf, type Miss, type OnMiss } from "../miss.js";
import { runWithin } from "../../methods/small/runs.js";
import { MAX_SMALL_SUM, weightedSum } from "../../methods/small/small-matrix.js";

/** An attempt draws no further cover once it has done this much work. */
const WORK_PER_ATTEMPT = 500_000;
const WORK_PER_COVER = 150;
const WORK_PER_WEIGHING = 10;
const WORK_TO_CONFIRM = 6_000_000;
const WORK_TO_LIGHTEN = 300_000;

/** No run can use fractions, so a cover that allows them misses at far lower line sums. */
const WORK_WITH_FRACTIONS = 2_000_000;

/** Heavy weights seldom satisfy a relation by chance, so a cover that can miss soon does. */
const HEAVY_LINE_SUM = 4_000;
const HEAVY_DRAWS = 4;

/**
 * Family misses are too rare to meet by chance. This draws covers, where no run can start as the
 * planted terms do, and looks for light weights at which no other run is as short either.
 */
export function weighCovers(
  { order, goal, toBeat = Infinity }: { order: number; goal: Goal; toBeat?: number },
  random: Random,
  onMiss?: OnMiss,
): Miss | undefined {
  const budget = new Budget();
  let best: Miss | undefined;
  while (budget.spent < WORK_PER_ATTEMPT) {
    budget.spend(WORK_PER_COVER);
    const cover = randomCover(order, random.integer(6, largestCover(order)), random);
    if (!cover || alwaysExchanges(cover)) continue;
    const bound = goal === "ratio" ? Infinity : Math.min(toBeat, best ? lineSumOf(best) : Infinity);
    const lightest = lightestMiss(cover, bound, random, budget);
    const miss = lightest && coverMiss(cover, lightest, WORK_TO_CONFIRM);
    if (miss) onMiss?.(miss, "weigh a double cover");
    best = bestOf([best, miss], goal);
  }
  return best;
}

/** Higher orders have misses with fewer terms, and far more runs to rule out for each term more. */
function largestCover(order: number): number {
  return Math.max(6, 13 - order);
}

/** Draws weights below the line sum `bound`, and lowers that to each draw that misses. */
function lightestMiss(cover: Cover, bound: number, random: Random, budget: Budget) {
  const lattice = weightLattice(cover);
  const heavy = Math.min(HEAVY_LINE_SUM, Math.floor(MAX_SMALL_SUM / lattice.denominator));
  let lightest: number[] | undefined;
  const missesAt = (lineSum: number): boolean => {
    budget.spend(WORK_PER_WEIGHING);
    const weights = randomWeights(lattice, lineSum, random);
    if (!weights || runWithin(weightedSum(cover, weights), "family", cover.length, { budget })) {
      return false;
    }
    if (lineSum < bound) [lightest, bound] = [weights, lineSum];
    return true;
  };
  const lighten = () => {
    for (let draws = 1; !missesAt(heavy); draws++) if (draws === HEAVY_DRAWS) return;
    for (;;) missesAt(random.integer(Math.floor(0.75 * bound), bound - 1));
  };
  budget.attempt(lighten, lattice.denominator > 1 ? WORK_WITH_FRACTIONS : WORK_TO_LIGHTEN);
  return lightest;
}
