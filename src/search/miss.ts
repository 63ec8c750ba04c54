import { decompose } from "../methods/decompose.js";
import type { Method } from "../methods/methods.js";
import { type BalancedMatrix, balancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import {
  sumOfTerms,
  type TermJson,
  type TermLike,
  termsToJson,
  toTerms,
} from "../matrix/decomposition.js";
import { compareSize, inLowestTerms } from "../matrix/transforms.js";
import { Budget } from "../core/budget.js";
import { optimum } from "../optimum/optimum.js";
import { fewestTerms, isMiss, rivalRun } from "../census/misses.js";
import { longestRun, shortestRun } from "../methods/small/runs.js";
import { type SmallTerm, toSmall } from "../methods/small/small-matrix.js";
import { targetRecords, type Target } from "../methods/targets.js";

/** A matrix in lowest integer terms, a run on it, and a shorter decomposition. Jobs return these. */
export interface Miss {
  readonly matrix: readonly (readonly string[])[];
  readonly shorter: readonly TermJson[];
  readonly run: readonly TermJson[];
}

/** Sees each miss that a job arrives at, and the move that led to it. */
export type OnMiss = (miss: Miss, move: string) => void;

/** Above this order, looking for a short decomposition is cheaper than finding the shortest. */
export const MAX_SOLVED_ORDER = 6;

/** What it may cost to judge one matrix in the course of a search. */
export const WORK_PER_MATRIX = 20_000;

export function toMiss(
  matrix: BalancedMatrix,
  shorter: readonly TermLike[],
  run: readonly TermLike[],
): Miss | undefined {
  if (run.length <= shorter.length) return undefined;
  const json = (terms: readonly TermLike[]) => termsToJson(toTerms(terms));
  return { matrix: matrixToJson(matrix), shorter: json(shorter), run: json(run) };
}

/** The shortest decomposition that so much work finds, of a matrix in lowest integer terms. */
function shortDecomposition(matrix: BalancedMatrix, work: number): readonly TermLike[] {
  const small = matrix.order <= MAX_SOLVED_ORDER ? toSmall(matrix) : undefined;
  const budget = new Budget({ maxWork: work });
  const fewest = small && budget.attempt(() => fewestTerms(small, budget));
  return fewest ?? optimum(matrix, { maxWork: work }).terms;
}

/** The target's miss on a matrix in lowest integer terms, if so much work shows one. */
export function missOf(
  matrix: BalancedMatrix,
  target: Target,
  work = WORK_PER_MATRIX,
  shorter = shortDecomposition(matrix, work),
): Miss | undefined {
  const record = targetRecords[target];
  const small = toSmall(matrix);
  const budget = new Budget({ maxWork: work });
  if ("method" in record) {
    const { method, rival } = record;
    const toBeat = rival ? small && budget.attempt(() => rivalRun(small, rival, budget)) : shorter;
    return toBeat && toMiss(matrix, toBeat, decompose(matrix, { method }));
  }
  const { rule, every } = record;
  const extremeRun = every ? shortestRun : longestRun;
  const run = budget.attempt(() => {
    if (!small || (!every && small.order > MAX_SOLVED_ORDER)) return undefined;
    return isMiss(small, record, shorter.length, budget) ? extremeRun(small, rule, budget) : [];
  });
  if (run || every) return toMiss(matrix, shorter, run ?? []);
  // Where the runs are too many to try, any one of them still speaks for "some".
  return toMiss(matrix, shorter, decompose(matrix, { method: rule as Method }));
}

/** The target's miss on the sum of some terms, which serve as the shorter decomposition. */
export function plantedMiss(
  terms: readonly SmallTerm[],
  target: Target,
  work = WORK_PER_MATRIX,
): Miss | undefined {
  const sum = sumOfTerms(terms);
  const scaled = terms.map(({ coefficient, permutation }) => ({
    coefficient: sum.unit.inverse().mul(coefficient),
    permutation,
  }));
  return missOf(inLowestTerms(sum), target, work, scaled);
}

/** What makes one miss better than another. */
export type Goal = "smallest" | "ratio";

/** Negative when `a` is the better miss. */
export function compareMisses(a: Miss, b: Miss, goal: Goal): number {
  const byRatio = b.run.length * a.shorter.length - a.run.length * b.shorter.length;
  return (
    (goal === "ratio" && byRatio) || compareSize(balancedMatrix(a.matrix), balancedMatrix(b.matrix))
  );
}

/** The best of some misses. Among equals it is the first, so their order must not be by chance. */
export function bestOf(misses: readonly (Miss | undefined)[], goal: Goal): Miss | undefined {
  return misses.reduce(
    (best, miss) => (miss && (!best || compareMisses(miss, best, goal) < 0) ? miss : best),
    undefined,
  );
}

export function lineSumOf({ matrix }: Pick<Miss, "matrix">): number {
  return matrix[0].reduce((sum, entry) => sum + Number(entry), 0);
}
