import { smallerMatrices } from "../arbitraries/shrink/smaller-matrices.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { compareSize, doublyStochastic } from "../matrix/transforms.js";
import { randomCase } from "./cases/all-cases.js";
import { circulant } from "./cases/edge-cases.js";
import { matrixClasses } from "./cases/matrix-classes.js";

/** What shrinking needs to know of a fault. */
export interface Shrinking {
  /** Whether a doubly stochastic matrix shows the fault. */
  readonly fails: (matrix: BalancedMatrix) => Promise<boolean>;
  /** Whether to stop with the smallest matrix so far. */
  readonly spent: () => boolean;
  readonly seed: number;
}

/** Fresh matrices take their indices from here on, clear of those of the audit's own cases. */
const FRESH = 2 ** 20;

/** How many matrices of an order are worth trying: many where they are cheap. */
function effort(order: number): number {
  return Math.max(2 * matrixClasses.length, Math.min(1000, Math.floor(16_000 / order ** 2)));
}

/**
 * The smallest failing matrix that can be found from one. Cutting a matrix down tends to destroy
 * a subtle fault, so fresh matrices of lower orders are tried first, and then moves on the best.
 */
export async function shrink(start: BalancedMatrix, fault: Shrinking): Promise<BalancedMatrix> {
  let best = start;
  for (let settled = Infinity; best.order < settled;) {
    best = await drawLower(best, fault);
    settled = best.order;
    best = await descend(await drawSimpler(best, fault), fault);
  }
  return best;
}

/** Sweeps the lower orders upwards, again and again, until each has had its share of draws. */
async function drawLower(best: BalancedMatrix, fault: Shrinking): Promise<BalancedMatrix> {
  const drawn = new Array<number>(best.order).fill(0);
  for (let busy = true; busy;) {
    busy = false;
    for (let order = 1; order < best.order; order++) {
      if (drawn[order] >= draws(order, best.order)) continue;
      if (fault.spent()) return best;
      busy = true;
      const { matrix } = randomCase(fault.seed, order, FRESH + order + drawn[order]++);
      if (await fault.fails(matrix)) best = matrix;
    }
  }
  return best;
}

/** Most draws go to the small orders, and to those just below the best, where a fault is rarest. */
function draws(order: number, best: number): number {
  // There is one matrix of order 1, and one entry settles a matrix of order 2.
  if (order <= 2) return order === 1 ? 1 : 20 * matrixClasses.length;
  if (order === best - 1) return Math.max(effort(order), 12 * matrixClasses.length);
  return order <= 5 || order === best - 2 ? effort(order) : 2;
}

/** Tries simple matrices of the same order, smallest first, which can save many moves. */
async function drawSimpler(best: BalancedMatrix, fault: Shrinking): Promise<BalancedMatrix> {
  const { order } = best;
  const drawn = Array.from({ length: 2 * matrixClasses.length }, (_, index) =>
    randomCase(fault.seed, order, 2 * FRESH + index),
  );
  const simple = [circulant(order, 1), ...drawn.map(({ matrix }) => matrix)];
  for (const matrix of simple.sort(compareSize)) {
    if (compareSize(matrix, best) >= 0 || fault.spent()) break;
    if (await fault.fails(matrix)) return matrix;
  }
  return best;
}

/** Takes the first move that keeps the fault, until none does or the tries run out. */
async function descend(best: BalancedMatrix, fault: Shrinking): Promise<BalancedMatrix> {
  let tries = 0;
  for (let before; best !== before;) {
    before = best;
    let lower = 0;
    for (const smaller of smallerMatrices(before)) {
      if (fault.spent() || tries > 4 * effort(best.order)) return best;
      // A large matrix has hundreds of ways to lose a line, which must not use up the tries.
      if (smaller.order < best.order && ++lower > effort(best.order) / 2) continue;
      tries++;
      const matrix = doublyStochastic(smaller);
      if (!(await fault.fails(matrix))) continue;
      best = matrix;
      break;
    }
  }
  return best;
}
