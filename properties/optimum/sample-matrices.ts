import { allPermutations } from "../../src/matching/all-permutations.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { seededRandom } from "../../src/core/random.js";

/** The sum of the permutations with random weights from 1 to `heaviest`. */
export function weighted(permutations, heaviest, random) {
  return sumOfTerms(
    permutations.map((permutation) => ({
      permutation,
      coefficient: random.bigint(1n, BigInt(heaviest)),
    })),
  );
}

export function randomPermutations(order, count, random) {
  return Array.from({ length: count }, () => random.permutation(order));
}

/**
 * Distinct permutations that cover each of their nonzeros at least twice, so that no term of their
 * sum annihilates an entry. They lie in the support of `density` random permutations.
 */
export function doubleCover(order, density, random) {
  for (;;) {
    const support = weighted(randomPermutations(order, density, random), 1, random);
    const pool = [...allPermutations(support)];
    let cover = random.permutation(pool.length).map((index) => pool[index]);
    const coversTwice = (permutations) =>
      permutations.length > 0 &&
      pool.every((permutation) =>
        permutation.every((j, i) => permutations.filter((other) => other[i] === j).length >= 2),
      );
    if (!coversTwice(cover)) continue;
    // The last few stay even if the others cover enough, which makes for longer optima.
    for (const permutation of cover.slice(0, cover.length - random.integer(0, 4))) {
      const fewer = cover.filter((other) => other !== permutation);
      if (coversTwice(fewer)) cover = fewer;
    }
    return cover;
  }
}

/** Sizes, by order, at which HiGHS takes well under a second on average. */
const SIZES = {
  3: { terms: [3, 9], density: [3, 9] },
  4: { terms: [4, 16], density: [4, 12] },
  5: { terms: [4, 8], density: [3, 5] },
  6: { terms: [4, 7], density: [3, 4] },
};

/** The orders 3 to 6 take turns, and in each, random sums alternate with double covers. */
export function sampleMatrix(index, seed = 1) {
  const random = seededRandom(seed, index);
  const order = 3 + (index % 4);
  const kind = index % 8 < 4 ? "random sum" : "double cover";
  const permutations =
    kind === "random sum"
      ? randomPermutations(order, random.integer(...SIZES[order].terms), random)
      : doubleCover(order, random.integer(...SIZES[order].density), random);
  return { kind, matrix: weighted(permutations, [4, 30, 1000][random.integer(0, 2)], random) };
}

/**
 * A sum of a few permutations of order 3, 4 or 5, whose weights are spread evenly over the orders
 * of magnitude from 1 up to a limit. The limit takes turns from 10^4 to 10^9.
 */
export function wideMatrix(index, seed = 1) {
  const random = seededRandom(seed, index);
  const order = [3, 4, 3, 4, 5][index % 5];
  const weight = () => {
    const digits = BigInt(random.integer(1, 4 + (index % 6)));
    return random.bigint(10n ** (digits - 1n), 10n ** digits);
  };
  const permutations = randomPermutations(order, random.integer(3, order === 5 ? 5 : 7), random);
  return sumOfTerms(permutations.map((permutation) => ({ permutation, coefficient: weight() })));
}
