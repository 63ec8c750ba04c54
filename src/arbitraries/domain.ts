import { type BalancedMatrix, integerLineSum } from "../matrix/balanced-matrix.js";

/** The matrices that may be drawn, or reached by shrinking. A limit that is left out is none. */
export interface Domain {
  readonly minOrder?: number;
  /** The largest line sum, in lowest integer terms. */
  readonly maxLineSum?: bigint;
}

export function isInside(matrix: BalancedMatrix, { minOrder = 1, maxLineSum }: Domain): boolean {
  return matrix.order >= minOrder && integerLineSum(matrix) <= (maxLineSum ?? Infinity);
}

/** Scales weights down until the matrix that they make is inside the domain. */
export function fitWeights(weights: bigint[], { maxLineSum }: Domain): bigint[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  if (maxLineSum === undefined || total <= maxLineSum) return weights;
  const kept = weights.slice(0, Number(maxLineSum));
  const spare = maxLineSum - BigInt(kept.length);
  return kept.map((weight) => 1n + (weight * spare) / total);
}
