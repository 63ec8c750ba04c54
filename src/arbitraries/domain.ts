import type Fraction from "fraction.js";
import { smallest } from "../core/exact.js";
import { type BalancedMatrix, integerLineSum } from "../matrix/balanced-matrix.js";

/** The matrices that may be drawn, or reached by shrinking. A limit that is left out is none. */
export interface Domain {
  readonly minOrder?: number;
  /** The largest line sum, in lowest integer terms. */
  readonly maxLineSum?: bigint;
  /** The smallest nonzero entry, as a share of the line sum. */
  readonly minEntry?: Fraction;
}

export function isInside(matrix: BalancedMatrix, domain: Domain): boolean {
  const { minOrder = 1, maxLineSum = Infinity, minEntry } = domain;
  const lineSum = integerLineSum(matrix);
  if (matrix.order < minOrder || lineSum > maxLineSum) return false;
  return !minEntry || minEntry.mul(lineSum).lte(smallest(matrix.multiples));
}

/**
 * Changes weights as little as it can, so that any matrix made of them is inside the domain. Each
 * gets the least weight allowed, and a part of what is left in proportion to its size. So a class
 * that would leave the domain ends up along its border, where a library is most likely to fail.
 */
export function fitWeights(weights: bigint[], { maxLineSum, minEntry }: Domain): bigint[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  const lineSum = maxLineSum !== undefined && maxLineSum < total ? maxLineSum : total;
  const least = minEntry?.mul(lineSum).ceil().n || 1n;
  if (lineSum === total && smallest(weights) >= least) return weights;
  const kept = weights.slice(0, Number(lineSum / least));
  const spare = lineSum - least * BigInt(kept.length);
  return kept.map((weight) => least + (weight * spare) / total);
}
