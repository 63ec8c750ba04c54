import fc from "fast-check";
import { exactText, type Numeric, ONE } from "../core/exact.js";
import { described, InputError, wholeNumberFrom } from "../core/input-error.js";
import { lenientOptions } from "../core/options.js";
import { type BalancedMatrix, multiplied, toRows } from "../matrix/balanced-matrix.js";
import { sumOfTerms } from "../matrix/decomposition.js";
import { doublyStochastic } from "../matrix/transforms.js";
import { matricesOf } from "./draw.js";
import { matrixClasses, permutations } from "./matrix-classes.js";
import { Shrinker } from "./shrink/shrinker.js";

/** The orders of the matrices to generate. */
export interface OrderConstraints {
  /** The least order. Default: 1, or the least that the class of matrix allows. */
  readonly minOrder?: number;
  /** The greatest order. Default: 6, or `minOrder` if that is more. */
  readonly maxOrder?: number;
}

const ORDER_TYPES = { minOrder: "number", maxOrder: "number" } as const;

/** The sums of permutations to generate. */
export interface SumConstraints extends OrderConstraints {
  /** The most permutations in a sum. Default: twice the order. */
  readonly maxTerms?: number;
  /** Their positive weights. Default: the integers from 1 to 100. */
  readonly weights?: fc.Arbitrary<Numeric>;
}

/**
 * Matrices of every class. A failing one shrinks by order, line sum and support, through balanced
 * matrices only.
 *
 * @example
 * ```ts
 * fc.assert(fc.property(balancedMatrices(), (matrix) => verify(matrix, mine(matrix)).passed));
 * ```
 */
export function balancedMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const orders = lenientOptions("balancedMatrices", constraints, ORDER_TYPES);
  const classes = matrixClasses.map(({ name }) => ofClass(name, orders));
  return new ShrunkAsMatrices(fc.oneof(...classes, fractionMatrices(orders)), orders.minOrder);
}

/** Weighted sums of random permutations, with weights of your choice. */
export function permutationSums(constraints: SumConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const types = { ...ORDER_TYPES, maxTerms: "number", weights: "any" } as const;
  const read = lenientOptions("permutationSums", constraints, types);
  const { maxTerms, weights = fc.integer({ min: 1, max: 100 }) } = read;
  if (typeof weights.generate !== "function") {
    throw new InputError(`weights must be an arbitrary of fast-check, not ${described(weights)}`);
  }
  wholeNumberFrom("maxTerms", maxTerms ?? 1, 1);
  return ofEachOrder(read, 1, (order) => {
    const term = fc.record({ coefficient: weights, permutation: permutations(order) });
    const maxLength = maxTerms ?? 2 * order;
    return fc.array(term, { minLength: 1, maxLength, size: "max" }).map(sumOfTerms);
  });
}

/** Matrices with no zero. */
export function denseMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return ofClass("dense", constraints);
}

/** Matrices with at most three nonzeros in a line. */
export function sparseMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return ofClass("sparse", constraints);
}

/** Matrices with two or more blocks on the diagonal, so of order 2 at least. */
export function blockDiagonalMatrices(
  constraints: OrderConstraints = {},
): fc.Arbitrary<BalancedMatrix> {
  return ofClass("blocks", constraints, 2);
}

/** Matrices of small integers, so that many entries are equal and rules meet many ties. */
export function tiedMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return ofClass("ties", constraints);
}

/** Matrices whose entries span up to thirty powers of ten. */
export function wideRangeMatrices(
  constraints: OrderConstraints = {},
): fc.Arbitrary<BalancedMatrix> {
  return ofClass("wide-range", constraints);
}

/** Matrices of fractions, most of which no double can hold. */
export function fractionMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return ofClass("thirds-and-tenths", constraints).map(doublyStochastic).map(printingAsRows);
}

/** Matrices whose nonzeros are all integers above 2^53, some too close for doubles to tell apart. */
export function hugeMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  return ofClass("above-2^53", constraints);
}

/** Matrices of orders 1 and 2, where loops run once or not at all. */
export function tinyMatrices(): fc.Arbitrary<BalancedMatrix> {
  return permutationSums({ maxOrder: 2 });
}

function ofClass(
  name: (typeof matrixClasses)[number]["name"],
  orders: OrderConstraints,
  least = 1,
) {
  const named = matrixClasses.find((matrixClass) => matrixClass.name === name)!;
  const read = lenientOptions(`the generator of ${name} matrices`, orders, ORDER_TYPES);
  return ofEachOrder(read, least, (order) => matricesOf(named, order));
}

function ofEachOrder(
  { minOrder = 1, maxOrder }: OrderConstraints,
  least: number,
  matrices: (order: number) => fc.Arbitrary<BalancedMatrix>,
): fc.Arbitrary<BalancedMatrix> {
  const min = Math.max(wholeNumberFrom("minOrder", minOrder, 1), least);
  const max = wholeNumberFrom("maxOrder", maxOrder ?? Math.max(min, 6), min);
  return fc.integer({ min, max }).chain(matrices).map(printingAsRows);
}

/** Makes fast-check report a matrix as the call that builds it, in place of its sparse arrays. */
function printingAsRows(matrix: BalancedMatrix): BalancedMatrix {
  const literal = (text: string) => (Number.isSafeInteger(Number(text)) ? Number(text) : text);
  const rows = () => toRows(matrix).map((row) => row.map(exactText).map(literal));
  const value = () => `balancedMatrix(${JSON.stringify(rows())})`;
  return Object.defineProperty(multiplied(matrix, ONE), fc.toStringMethod, { value });
}

/** Lets fast-check drive the shrinker, which travels from one value to the next as their context. */
class ShrunkAsMatrices extends fc.Arbitrary<BalancedMatrix> {
  constructor(
    private readonly source: fc.Arbitrary<BalancedMatrix>,
    private readonly minOrder?: number,
  ) {
    super();
  }

  generate(random: fc.Random, biasFactor: number | undefined): fc.Value<BalancedMatrix> {
    return this.source.generate(random, biasFactor);
  }

  canShrinkWithoutContext(value: unknown): value is BalancedMatrix {
    return typeof value === "object" && value !== null && "multiples" in value;
  }

  shrink(matrix: BalancedMatrix, context: unknown): fc.Stream<fc.Value<BalancedMatrix>> {
    const { minOrder } = this;
    const shrinker = context instanceof Shrinker ? context : new Shrinker(matrix, { minOrder });
    shrinker.best = matrix;
    return fc
      .stream(shrinker.steps())
      .map((step) => new fc.Value(printingAsRows(step.matrix), shrinker));
  }
}
