import fc from "fast-check";
import Fraction from "fraction.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { sumOfTerms } from "../matrix/decomposition.js";
import type { Numeric } from "../core/exact.js";
import { wholeNumberFrom } from "../core/input-error.js";
import { blockDiagonal } from "../matrix/transforms.js";
import { printingAsRows } from "./printing-as-rows.js";
import {
  type OrderConstraints,
  orders,
  permutations,
  weightedPermutations,
} from "./weighted-permutations.js";

/** The sums of permutations to generate. */
export interface SumConstraints extends OrderConstraints {
  /** The most permutations in a sum. Default: twice the order. */
  readonly maxTerms?: number;
  /** Their positive weights. Default: the integers from 1 to 100. */
  readonly weights?: fc.Arbitrary<Numeric>;
}

const modestWeights = fc.integer({ min: 1, max: 100 });

/**
 * Weighted sums of random permutations. Every balanced matrix is one.
 *
 * @example
 * ```ts
 * fc.assert(
 *   fc.property(permutationSums({ maxOrder: 8 }), (matrix) => verify(matrix, mine(matrix)).passed),
 * );
 * ```
 */
export function permutationSums(constraints: SumConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const { maxTerms, weights = modestWeights } = constraints;
  wholeNumberFrom("maxTerms", maxTerms ?? 1, 1);
  return orders(constraints)
    .chain((order) => weightedPermutations(order, weights, 1, maxTerms ?? 2 * order))
    .map((terms) => printingAsRows(sumOfTerms(terms)));
}

/** Matrices with no zero. */
export function denseMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return orders(constraints).chain((order) =>
    fc
      .tuple(
        permutations(order),
        fc.array(modestWeights, { minLength: order, maxLength: order }),
        weightedPermutations(order, modestWeights, 0, 3 * order),
      )
      .map(([columns, weights, more]) => {
        // The shifts of one permutation cover every position.
        const shifts = weights.map((coefficient, shift) => ({
          coefficient,
          permutation: columns.map((column) => (column + shift) % order),
        }));
        return printingAsRows(sumOfTerms([...shifts, ...more]));
      }),
  );
}

/** Matrices with at most three nonzeros in a line. */
export function sparseMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return permutationSums({ ...constraints, maxTerms: 3 });
}

/** Matrices with two or more blocks on the diagonal, so of order 2 at least. */
export function blockDiagonalMatrices(
  constraints: OrderConstraints = {},
): fc.Arbitrary<BalancedMatrix> {
  const block = (order: number) => permutationSums({ minOrder: order, maxOrder: order });
  return orders(constraints, 2)
    .chain((order) => fc.integer({ min: 1, max: order - 1 }).map((split) => [split, order - split]))
    .chain(([first, second]) => fc.tuple(block(first), block(second)))
    .map(([first, second]) => printingAsRows(blockDiagonal(first, second)));
}

/** Matrices of small integers, so that many entries are equal and rules meet many ties. */
export function tiedMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return permutationSums({ ...constraints, weights: fc.integer({ min: 1, max: 2 }) });
}

/** Matrices whose entries span up to thirty powers of ten. */
export function wideRangeMatrices(
  constraints: OrderConstraints = {},
): fc.Arbitrary<BalancedMatrix> {
  const weights = fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: -15, max: 15 }))
    .map(([digit, exponent]) => `${digit}e${exponent}`);
  return permutationSums({ ...constraints, weights });
}

/** Matrices of fractions, most of which no double can hold. */
export function fractionMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const weights = fc
    .tuple(fc.bigInt({ min: 1n, max: 20n }), fc.constantFrom(3n, 7n, 10n, 11n, 12n, 100n))
    .map(([numerator, denominator]) => new Fraction(numerator, denominator));
  return permutationSums({ ...constraints, weights });
}

/** Matrices whose nonzeros are all integers above 2^53, some too close for doubles to tell apart. */
export function hugeMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const min = 2n ** 53n + 1n;
  const weights = fc.oneof(fc.bigInt({ min, max: min + 8n }), fc.bigInt({ min, max: 2n ** 80n }));
  return permutationSums({ ...constraints, weights });
}

/** Matrices of orders 1 and 2, where loops run once or not at all. */
export function tinyMatrices(): fc.Arbitrary<BalancedMatrix> {
  return permutationSums({ maxOrder: 2 });
}
