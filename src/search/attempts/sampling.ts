/** The attempts that start from one miss, drawn at random or given by the user, and shrink it. */
import { drawMatrix } from "../../arbitraries/draw.js";
import { Shrinker } from "../../arbitraries/shrink/shrinker.js";
import { Budget } from "../../core/budget.js";
import type { Random } from "../../core/random.js";
import { type BalancedMatrix, balancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import { blockDiagonal } from "../../matrix/transforms.js";
import type { Target } from "../../methods/targets.js";
import { type Miss, missOf, type OnMiss, WORK_PER_MATRIX } from "../miss.js";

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
    const block = lightMatrix(moving, random);
    const fixed = () => balancedMatrix(tabulate(order - moving, (i, j) => Number(i === j)));
    const miss = judge(moving < order ? blockDiagonal(block, fixed()) : block);
    if (!miss) continue;
    onMiss?.(miss, "draw at random");
    return shrinkMiss(miss, judge, { keepOrder, tries, onMiss });
  }
  return undefined;
}

/** A user's matrix, to be judged and perhaps shrunk. */
export interface Given {
  readonly target: Target;
  readonly matrix: readonly (readonly string[])[];
  readonly shrink: boolean;
  readonly keepOrder: boolean;
}

/** The user chose this matrix, so it is worth far more work than one drawn at random. */
const WORK_FOR_GIVEN = 50_000_000;
const TRIES = 2_000;

export function shrinkGiven(given: Given, onMiss?: OnMiss): Miss | undefined {
  const { target, keepOrder } = given;
  const start = balancedMatrix(given.matrix);
  // Any miss will do as a start, but one that is kept deserves the best evidence.
  const quick = given.shrink ? missOf(start, target) : undefined;
  const miss = quick ?? missOf(start, target, WORK_FOR_GIVEN);
  if (miss) onMiss?.(miss, "start from the given matrix");
  if (!miss || !given.shrink) return miss;
  const judge = (matrix: BalancedMatrix) => missOf(matrix, target, 5 * WORK_PER_MATRIX);
  return shrinkMiss(miss, judge, { keepOrder, tries: TRIES, onMiss });
}

/** Few terms make a sparse matrix with a short decomposition, and light ones make many ties. */
export function lightMatrix(
  order: number,
  random: Random,
  draw = drawMatrix,
  terms?: number,
): BalancedMatrix {
  const maxTerms = terms ?? random.integer(2, Math.min(order + 3, 8));
  const maxLineSum = [16n, 40n, 150n, 800n][random.integer(0, 3)];
  const index = random.integer(0, 2 ** 20);
  return draw(index, order, index, { maxTerms, maxLineSum });
}

/** Shrinks by moves alone: the other attempts draw at lower orders, and the census follows them. */
function shrinkMiss(
  miss: Miss,
  judge: (matrix: BalancedMatrix) => Miss | undefined,
  { keepOrder, tries, onMiss }: { keepOrder: boolean; tries: number; onMiss?: OnMiss },
): Miss {
  const minOrder = keepOrder ? miss.matrix.length : 1;
  const shrinker = new Shrinker(balancedMatrix(miss.matrix), { minOrder, movesOnly: true });
  for (const { move, matrix } of new Budget({ maxWork: tries }).take(shrinker.steps())) {
    const smaller = judge(matrix);
    if (!smaller) continue;
    onMiss?.(smaller, move);
    [miss, shrinker.best] = [smaller, matrix];
  }
  return miss;
}
