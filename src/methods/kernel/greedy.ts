import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Amount } from "./amounts.js";
import { BottleneckMatching } from "./bottleneck-matching.js";
import { SortedResidual } from "./sorted-residual.js";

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
export function greedy(matrix: BalancedMatrix): Term[] {
  return inUnitsOf(matrix, finishGreedily(SortedResidual.of(matrix)));
}

/** Runs Greedy on a residual, which it leaves zero. */
export function finishGreedily(residual: SortedResidual): WholeTerm[] {
  const matching = new BottleneckMatching(residual);
  const terms: WholeTerm[] = [];
  while (!residual.isZero) {
    matching.complete();
    terms.push({ amount: matching.threshold, permutation: matching.subtract() });
  }
  return terms;
}

/** Turns whole amounts into coefficients of the matrix. */
export function inUnitsOf({ unit }: BalancedMatrix, terms: readonly WholeTerm[]): Term[] {
  return terms.map(({ amount, permutation }) => ({
    coefficient: unit.mul(BigInt(amount)),
    permutation,
  }));
}
