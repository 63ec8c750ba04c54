import fc from "fast-check";
import { wholeNumberFrom } from "../core/input-error.js";
import { identity, type Permutation } from "../matrix/permutation.js";

/**
 * Random matrices of any order that lean on one weakness. Every balanced matrix is a weighted sum
 * of permutations, so a class only has to say how to draw the weights and the permutations.
 */
export interface MatrixClass {
  readonly name: string;
  /** The kind of bug that the class brings out. */
  readonly catches: string;
  readonly weights: (order: number) => fc.Arbitrary<bigint[]>;
  /** One permutation for each of `count` weights. Default: independent random ones. */
  readonly permutations?: (order: number, count: number) => fc.Arbitrary<Permutation[]>;
}

/** A matrix of a high order has about this many nonzeros, so that a slow library can keep up. */
const NONZEROS = 256;

/** The one list that the audit, the search, the shrinker and the public arbitraries draw from. */
export const matrixClasses = [
  {
    name: "small-integers",
    catches: "A wrong matching or a wrong bottleneck on ordinary input.",
    weights: (order) => several(order, upTo(12)),
  },
  {
    name: "ties",
    catches: "Code that expects one entry to reach zero at a step, or entries to be distinct.",
    weights: (order) => several(order, upTo(2)),
  },
  {
    name: "thirds-and-tenths",
    catches: "A comparison of floats with zero, where rounding leaves dust in the residual.",
    weights: (order) => fc.constantFrom(10, 30, 100, 300).chain((whole) => partsOf(whole, order)),
  },
  {
    name: "wide-range",
    catches: "A loose stopping threshold, or too few digits: entries span 12 or 30 powers of ten.",
    weights: (order) =>
      fc.constantFrom(12, 12, 12, 30).chain((span) => {
        const weights = several(order, powerOfTen(0, span - 2).chain(multipleOf));
        return weights.map((between) => between.with(0, 1n).with(1, 10n ** BigInt(span)));
      }),
  },
  {
    name: "tiny-entry",
    catches: "A small entry that is taken for zero, which leaves no perfect matching.",
    weights: (order) =>
      powerOfTen(3, 11)
        .chain((large) => several(order, multipleOf(large)))
        .map((weights) => weights.with(0, 1n)),
  },
  {
    name: "near-ties",
    catches: "Entries that are taken for equal, and cancellation when they are subtracted.",
    weights: (order) =>
      powerOfTen(4, 17).chain((large) => several(order, fc.oneof(near(large), near(2n * large)))),
  },
  {
    name: "long-chain",
    catches: "Rounding error that builds up over many subtractions, or a cap on the steps.",
    weights(order) {
      const length = Math.min(order ** 2, Math.ceil((2 * NONZEROS) / order));
      return exactly(Math.max(3, length), upTo(1e9));
    },
  },
  {
    name: "above-2^53",
    catches: "Exact code that passes an integer through a double or a 64-bit word.",
    weights: (order) =>
      fc
        .bigInt(54n, 80n)
        .chain((bits) => several(order, fc.oneof(near(2n ** bits), upTo(2n ** bits, 2n ** 53n)))),
  },
  {
    name: "blocks",
    catches: "Code that expects a connected matrix.",
    weights: (order) => several(order, upTo(9)),
    permutations: (order, count) =>
      fc.integer({ min: 1, max: Math.max(1, order - 1) }).chain((split) => {
        const blocks = fc.tuple(permutations(split), permutations(order - split));
        const joined = blocks.map(([top, rest]) => [...top, ...rest.map((j) => j + split)]);
        return exactly(count, joined);
      }),
  },
  {
    name: "circulant",
    catches: "Transposed permutations, and a matching that gives up on long augmenting paths.",
    weights: (order) => several(order, upTo(50)),
    permutations: (order, count) =>
      exactly(count, fc.nat(order - 1)).map((shifts) => shifts.map((by) => shift(order, by))),
  },
  {
    name: "sparse",
    catches: "Code that expects a nonzero diagonal, or a choice in every row.",
    weights: () => fc.array(upTo(100), { minLength: 1, maxLength: 3 }),
  },
  {
    name: "dense",
    catches: "Code that expects a zero somewhere, or a buffer that is too short for a full matrix.",
    weights: (order) => exactly(order + 3, upTo(Math.ceil((4 * NONZEROS) / order ** 2))),
    // The shifts cover every position, and the other permutations break their pattern.
    permutations: (order, count) =>
      exactly(count - order, permutations(order)).map((others) => [
        ...identity(order).map((by) => shift(order, by)),
        ...others,
      ]),
  },
  {
    name: "heaviest-matching-not-perfect",
    catches:
      "A matching of the greatest weight is taken for a permutation, but may leave a row out.",
    // Each term moves one row off a heavy diagonal, to share a column with all the others. Leaving
    // out that column's own row then gains weight. At order 4 it only ties, and only if the weights
    // are equal.
    weights: (order) => exactly(Math.max(1, order - 1), order > 4 ? upTo(13, 9n) : upTo(1)),
    permutations: (order, count) =>
      fc
        .tuple(permutations(order), permutations(order))
        .map(([rows, columns]) =>
          identity(count).map((term) => rows.map((row) => columns[swapped(row, term, order - 1)])),
        ),
  },
  {
    name: "generic",
    catches: "A fault that needs many distinct entries, such as a second-best bottleneck.",
    weights: (order) => several(order, upTo(1000)),
  },
] as const satisfies readonly MatrixClass[];

/** Permutations of an order. */
export function permutations(order: number): fc.Arbitrary<Permutation> {
  wholeNumberFrom("order", order, 0);
  return fc.shuffledSubarray(identity(order), { minLength: order });
}

export function exactly<T>(length: number, item: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  return fc.array(item, { minLength: length, maxLength: length });
}

/** Enough weights to reach from a sparse matrix to, at small orders, a full one. */
function several(order: number, weight: fc.Arbitrary<bigint>): fc.Arbitrary<bigint[]> {
  return fc.array(weight, { minLength: 2, maxLength: mostTerms(order), size: "max" });
}

/** Several weights that add up to `whole`. */
function partsOf(whole: number, order: number): fc.Arbitrary<bigint[]> {
  const maxLength = Math.min(whole, mostTerms(order)) - 1;
  return fc
    .subarray(identity(whole).slice(1), { minLength: 1, maxLength })
    .map((cuts) => [...cuts, whole].map((end, index) => BigInt(end - (cuts[index - 1] ?? 0))));
}

const mostTerms = (order: number) => Math.max(3, Math.min(3 * order, Math.floor(NONZEROS / order)));
const upTo = (most: number | bigint, above = 0n) => fc.bigInt(above + 1n, BigInt(most));
const near = (value: bigint) => fc.bigInt(value, value + 3n);
const multipleOf = (unit: bigint) => upTo(9).map((digit) => digit * unit);
const powerOfTen = (min: number, max: number) =>
  fc.integer({ min, max }).map((e) => 10n ** BigInt(e));
const shift = (order: number, by: number) => identity(order).map((row) => (row + by) % order);
const swapped = (line: number, a: number, b: number) => (line === a ? b : line === b ? a : line);
