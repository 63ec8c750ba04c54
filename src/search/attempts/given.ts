import { type BalancedMatrix, balancedMatrix } from "../../matrix/balanced-matrix.js";
import { type Miss, missOf, WORK_PER_MATRIX } from "../miss.js";
import { type OnMiss, shrinkMiss } from "../shrink.js";
import type { Target } from "../../methods/targets.js";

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
