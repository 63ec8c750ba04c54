import fc from "fast-check";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { seededRandom } from "../../src/core/random.js";
import { inLowestTerms } from "../../src/matrix/transforms.js";

/** Sums of up to seven light permutations of order 3 to 5, in lowest integer terms. */
export const lightMatrices = fc.nat().map((seed) => {
  const random = seededRandom(seed);
  const order = random.integer(3, 5);
  const term = () => ({
    coefficient: random.integer(1, 6),
    permutation: random.permutation(order),
  });
  return inLowestTerms(sumOfTerms(Array.from({ length: random.integer(2, 10 - order) }, term)));
});
