import type { Random } from "../../matrix/random.js";
import { Budget } from "../../optimum/budget.js";
import { coverMiss } from "../covers/cover-miss.js";
import { alwaysExchanges } from "../covers/exchange.js";
import { randomCover } from "../covers/random-cover.js";
import { Sweep } from "../covers/sweep.js";
import { bestOf, type Goal, lineSumOf, type Miss } from "../miss.js";
import type { OnMiss } from "../shrink.js";
import { runWithin } from "../small/runs.js";
import { weightedSum } from "../small/small-matrix.js";

/** An attempt draws no further cover once it has done this much work. */
const WORK_PER_ATTEMPT = 500_000;
const WORK_PER_DRAW = 150;
const WORK_TO_LIGHTEN = 400_000;
const WORK_TO_SWEEP = 1_000_000;

/** Heavy weights seldom satisfy a relation by chance, so a cover that can miss soon does. */
const HEAVIEST = 1_000;

/** About as far as a sweep gets within its work. */
const SWEEP_REACH = 40;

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
    budget.spend(WORK_PER_DRAW);
    const cover = randomCover(order, random.integer(6, largestCover(order)), random);
    if (!cover || alwaysExchanges(cover)) continue;
    const misses = (weights: number[]) =>
      !runWithin(weightedSum(cover, weights), "family", cover.length, { budget });
    const draws = Array.from({ length: 4 }, () => cover.map(() => random.integer(1, HEAVIEST)));
    const heavy = budget.attempt(() => draws.find(misses), WORK_TO_LIGHTEN);
    if (!heavy) continue;

    const bound = goal === "ratio" ? Infinity : Math.min(toBeat, best ? lineSumOf(best) : Infinity);
    const sweep = new Sweep(cover);
    let lightest: number[] | undefined;
    const keep = (weights: number[]) => (lightest = weights);
    // No run can use fractions, so weights that are fractions miss at far lower line sums.
    if (sweep.lattice.denominator > 1 || bound <= SWEEP_REACH) {
      budget.attempt(() => {
        for (let maxSum = 0; !lightest && maxSum < Math.min(bound, SWEEP_REACH);) {
          maxSum = Math.min(maxSum + 4, bound);
          sweep.run({ maxSum, preferFractions: true }, budget, keep);
        }
      }, WORK_TO_SWEEP);
    }
    if (!lightest && bound > SWEEP_REACH) {
      budget.attempt(() => lighten(heavy, misses, random, keep), WORK_TO_LIGHTEN);
    }
    const miss = lightest && coverMiss(cover, lightest, 10 * WORK_TO_LIGHTEN);
    if (miss) onMiss?.(miss, "weigh a double cover");
    best = bestOf([best, miss], goal);
  }
  return best;
}

/** Higher orders have misses with fewer terms, and far more runs to rule out for each term more. */
function largestCover(order: number): number {
  return Math.max(6, 13 - order);
}

/** Reports weights that miss, each list lighter than the last. */
function lighten(
  weights: number[],
  misses: (weights: number[]) => boolean,
  random: Random,
  onMiss: (weights: number[]) => void,
): void {
  onMiss(weights);
  for (let tries = 0; tries < 400; tries++) {
    // Bold at first: all weights fall, by up to three quarters. Later only one falls.
    const chosen = random.integer(0, weights.length - 1);
    const lighter = weights.map((weight, term) => {
      if (tries < 150) return random.integer(Math.ceil(weight / 4), weight);
      return term === chosen ? random.integer(1, weight) : weight;
    });
    if (lighter.join() !== weights.join() && misses(lighter)) onMiss((weights = lighter));
  }
}
