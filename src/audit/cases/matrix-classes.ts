import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { sumOfTerms } from "../../matrix/decomposition.js";
import { identity } from "../../matrix/permutation.js";
import type { Random } from "../../core/random.js";
import { blockDiagonal, reorder } from "../../matrix/transforms.js";

/** Random matrices of any order that lean on one weakness. */
export interface MatrixClass {
  readonly name: string;
  /** The kind of bug that they bring out. */
  readonly catches: string;
  readonly draw: (order: number, random: Random) => BalancedMatrix;
}

/**
 * About the most nonzeros in a matrix, and twice that in a long chain. A run has fewer steps than
 * the matrix has nonzeros, so this keeps large orders within the reach of a slow library.
 */
const NONZEROS = 256;

export const matrixClasses: readonly MatrixClass[] = [
  {
    name: "small-integers",
    catches: "A wrong matching or a wrong bottleneck on ordinary input.",
    draw: (order, random) => weighted(order, random, () => random.bigint(1n, 12n)),
  },
  {
    name: "ties",
    catches: "Code that expects one entry to reach zero at a step, or entries to be distinct.",
    draw: (order, random) => weighted(order, random, () => random.bigint(1n, 2n)),
  },
  {
    name: "thirds-and-tenths",
    catches: "A comparison of floats with zero, where rounding leaves dust in the residual.",
    draw(order, random) {
      const whole = [10, 30, 100, 300][random.integer(0, 3)];
      const cuts = random.permutation(whole).slice(0, termCount(order, random));
      const ends = [...cuts.sort((a, b) => a - b), whole + cuts[0]];
      const weights = cuts.map((cut, index) => BigInt(ends[index + 1] - cut));
      return withWeights(order, random, weights);
    },
  },
  {
    name: "wide-range",
    catches: "A loose stopping threshold, or too few digits: entries run from 1e-12 to 1.",
    draw(order, random) {
      const weight = () => random.bigint(1n, 9n) * 10n ** random.bigint(0n, 10n);
      const others = Array.from({ length: termCount(order, random) - 2 }, weight);
      const rest = others.reduce((left, taken) => left - taken, 10n ** 12n - 1n);
      return withWeights(order, random, [1n, ...others, rest > 0n ? rest : 1n]);
    },
  },
  {
    name: "tiny-entry",
    catches: "A small entry that is taken for zero, which leaves no perfect matching.",
    draw(order, random) {
      const large = 10n ** random.bigint(3n, 11n);
      const weight = () => large * random.bigint(1n, 5n);
      const others = Array.from({ length: termCount(order, random) - 1 }, weight);
      return withWeights(order, random, [1n, ...others]);
    },
  },
  {
    name: "near-ties",
    catches: "Entries that are taken for equal, and cancellation when they are subtracted.",
    draw(order, random) {
      const large = 10n ** random.bigint(4n, 17n);
      return weighted(order, random, () => large * random.bigint(1n, 2n) + random.bigint(0n, 3n));
    },
  },
  {
    name: "long-chain",
    catches: "Rounding error that builds up over many subtractions, or a cap on the steps.",
    draw(order, random) {
      const length = order ** 2 <= 2 * NONZEROS ? order ** 2 : (2 * NONZEROS) / order + 1;
      const weights = Array.from({ length: Math.max(3, length) }, () =>
        random.bigint(1n, 10n ** 9n),
      );
      return withWeights(order, random, weights);
    },
  },
  {
    name: "above-2^53",
    catches: "Exact code that passes an integer through a double or a 64-bit word.",
    draw(order, random) {
      const top = 2n ** random.bigint(54n, 80n);
      return weighted(order, random, () => random.bigint(2n ** 53n, top));
    },
  },
  {
    name: "blocks",
    catches: "Code that expects a connected matrix, or a nonzero diagonal.",
    draw(order, random) {
      const block = (size: number) => weighted(size, random, () => random.bigint(1n, 9n));
      if (order === 1) return block(1);
      const split = random.integer(1, order - 1);
      const matrix = blockDiagonal(block(split), block(order - split));
      return reorder(matrix, random.permutation(order), random.permutation(order));
    },
  },
  {
    name: "circulant",
    catches: "Transposed permutations, and a matching that gives up on long augmenting paths.",
    draw(order, random) {
      const shifts = random.permutation(order).slice(0, termCount(order, random));
      return sumOfTerms(
        shifts.map((shift) => ({
          coefficient: random.bigint(1n, 50n),
          permutation: identity(order).map((row) => (row + shift) % order),
        })),
      );
    },
  },
  {
    name: "generic",
    catches: "A fault that needs many distinct entries, such as a second-best bottleneck.",
    draw: (order, random) => weighted(order, random, () => random.bigint(1n, 1000n)),
  },
];

/** How many permutations to add up: from a sparse matrix to, at small orders, a full one. */
function termCount(order: number, random: Random): number {
  return random.integer(2, Math.max(3, Math.min(3 * order, Math.floor(NONZEROS / order))));
}

function weighted(order: number, random: Random, weight: () => bigint): BalancedMatrix {
  return withWeights(order, random, Array.from({ length: termCount(order, random) }, weight));
}

function withWeights(order: number, random: Random, weights: readonly bigint[]): BalancedMatrix {
  return sumOfTerms(
    weights.map((coefficient) => ({ coefficient, permutation: random.permutation(order) })),
  );
}
