import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { sumOfTerms } from "../../matrix/decomposition.js";
import { identity } from "../../matrix/permutation.js";
import type { Random } from "../../core/random.js";
import { inLowestTerms } from "../../matrix/transforms.js";
import { type Miss, missOf } from "../miss.js";
import { type OnMiss, shrinkMiss } from "../shrink.js";
import type { Target } from "../../methods/targets.js";
import { randomTerms } from "./random-terms.js";

/** Draws random matrices until one is a miss, and shrinks it. */
export function sample(
  { target, order, keepOrder }: { target: Target; order: number; keepOrder: boolean },
  random: Random,
  onMiss?: OnMiss,
): Miss | undefined {
  const judge = (matrix: BalancedMatrix) => missOf(matrix, target);
  // Large matrices cost more to judge, so an attempt judges fewer.
  const tries = Math.ceil(40_000 / order ** 3) + 30;
  for (let drawn = 0; drawn < tries; drawn++) {
    // A miss stays one when fixed points are added, and lower orders miss at lower line sums.
    const moving = keepOrder && drawn % 2 === 1 ? random.integer(3, order) : order;
    const terms = randomTerms(moving, random).map(({ coefficient, permutation }) => ({
      coefficient,
      permutation: [...permutation, ...identity(order).slice(moving)],
    }));
    const miss = judge(inLowestTerms(sumOfTerms(terms)));
    if (!miss) continue;
    onMiss?.(miss, "draw at random");
    return shrinkMiss(miss, judge, { keepOrder, tries, onMiss });
  }
  return undefined;
}
