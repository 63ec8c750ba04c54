import fc from "fast-check";
import type { TermLike } from "../matrix/decomposition.js";
import type { Numeric } from "../core/exact.js";
import { wholeNumberFrom } from "../core/input-error.js";
import { identity, type Permutation } from "../matrix/permutation.js";

/** The orders of the matrices to generate. */
export interface OrderConstraints {
  /** The least order. Default: 1, or the least that the class of matrix allows. */
  readonly minOrder?: number;
  /** The greatest order. Default: 6, or `minOrder` if that is more. */
  readonly maxOrder?: number;
}

/** Orders within the constraints, for a class of matrix that needs `least` or more. */
export function orders(
  { minOrder = 1, maxOrder }: OrderConstraints,
  least = 1,
): fc.Arbitrary<number> {
  const min = Math.max(wholeNumberFrom("minOrder", minOrder, 1), least);
  const max = wholeNumberFrom("maxOrder", maxOrder ?? Math.max(min, 6), min);
  return fc.integer({ min, max });
}

/** Permutations of an order. */
export function permutations(order: number): fc.Arbitrary<Permutation> {
  return fc.shuffledSubarray(identity(order), { minLength: order });
}

/** From `min` to `max` random permutations, each with a weight. */
export function weightedPermutations(
  order: number,
  weights: fc.Arbitrary<Numeric>,
  min: number,
  max: number,
): fc.Arbitrary<TermLike[]> {
  const term = fc.record({ coefficient: weights, permutation: permutations(order) });
  return fc.array(term, { minLength: min, maxLength: max, size: "max" });
}
