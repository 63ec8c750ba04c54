import { shrinkMoves, type ShrinkStep } from "../arbitraries/shrink/smaller-matrices.js";
import { type BalancedMatrix, balancedMatrix } from "../matrix/balanced-matrix.js";
import type { Miss } from "./miss.js";

/** Sees each miss that a job arrives at, and the move that led to it. */
export type OnMiss = (miss: Miss, move: string) => void;

/** The moves from a matrix, or only those that keep its order. */
export function* movesFrom(matrix: BalancedMatrix, keepOrder: boolean): Generator<ShrinkStep> {
  for (const move of shrinkMoves(matrix)) {
    if (!keepOrder || move.matrix.order === matrix.order) yield move;
  }
}

/** Takes the first move that `judge` finds to be a miss, until there is none or `tries` are used. */
export function shrinkMiss(
  miss: Miss,
  judge: (matrix: BalancedMatrix) => Miss | undefined,
  { keepOrder, tries, onMiss }: { keepOrder: boolean; tries: number; onMiss?: OnMiss },
): Miss {
  for (const { move, matrix } of movesFrom(balancedMatrix(miss.matrix), keepOrder)) {
    if (--tries < 0) break;
    const smaller = judge(matrix);
    if (!smaller) continue;
    onMiss?.(smaller, move);
    return shrinkMiss(smaller, judge, { keepOrder, tries, onMiss });
  }
  return miss;
}
