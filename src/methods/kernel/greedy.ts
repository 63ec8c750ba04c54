import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Amount } from "./amounts.js";
import { BottleneckMatching } from "./bottleneck-matching.js";
import { SortedResidual } from "./sorted-residual.js";
import { TwoSidedMatching } from "./two-sided-matching.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";

/** The two matchings cost about the same when a step's searches reach each row this many times. */
const LONG_SEARCH = 10;

/** Below this order no path is long enough to pay for a second side. */
const LEAST_TWO_SIDED_ORDER = 500;

/** A term whose coefficient is a whole number of the matrix's units. */
export interface WholeTerm {
  readonly amount: Amount;
  readonly permutation: readonly number[];
}

/**
 * Decomposes a matrix by the Greedy heuristic: each step takes a permutation whose smallest entry
 * is as large as can be. It is exact at any size, and the same matrix always gives the same terms.
 *
 * @example
 * ```ts
 * greedy(balancedMatrix([[1, 2], [2, 1]])); // 2 × [1, 0] and 1 × [0, 1]
 * ```
 */
export function greedy(matrix: MatrixLike): Term[] {
  return [...greedySteps(toMatrix(matrix))];
}

/** Greedy's terms, each computed when it is asked for. */
export function* greedySteps(matrix: BalancedMatrix): Generator<Term, void> {
  for (const step of wholeSteps(SortedResidual.of(matrix))) yield inUnits(matrix, step);
}

/** Runs Greedy on a residual, which it leaves zero. */
export function finishGreedily(residual: SortedResidual): WholeTerm[] {
  return [...wholeSteps(residual)];
}

/**
 * A search from one row at a time is the fastest while augmenting paths are short. Once they have
 * proved long, the two-sided matching takes over. The change depends on counted work alone.
 */
function* wholeSteps(residual: SortedResidual): Generator<WholeTerm, void> {
  const oneSided = new BottleneckMatching(residual);
  const perStep = residual.order < LEAST_TWO_SIDED_ORDER ? Infinity : LONG_SEARCH * residual.order;
  for (let allowed = 2 * perStep; !residual.isZero && oneSided.complete(allowed);) {
    yield { amount: oneSided.threshold, permutation: oneSided.subtract() };
    allowed = Math.min(allowed, oneSided.searched + 3 * perStep) + perStep;
  }
  if (residual.isZero) return;
  const twoSided = new TwoSidedMatching(residual, oneSided.threshold);
  while (!residual.isZero) {
    twoSided.complete();
    yield { amount: twoSided.threshold, permutation: twoSided.subtract() };
  }
}

/** Turns whole amounts into coefficients of the matrix. */
export function inUnitsOf(matrix: BalancedMatrix, terms: readonly WholeTerm[]): Term[] {
  return terms.map((term) => inUnits(matrix, term));
}

/** Turns one whole amount into a coefficient of the matrix. */
export function inUnits({ unit }: BalancedMatrix, { amount, permutation }: WholeTerm): Term {
  return { coefficient: unit.mul(BigInt(amount)), permutation };
}
