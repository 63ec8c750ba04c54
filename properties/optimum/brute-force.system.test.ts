import { expect, test } from "vitest";
import { seededRandom } from "../../src/core/random.js";
import { allOptima } from "../../src/optimum/all-optima.js";
import { asSets, bruteForceOptima } from "./brute-force.js";
import { randomPermutations, weighted } from "./sample-matrices.js";

test.each([3, 12, 60, 5000])(
  "dense order 4 with weights up to %i has brute force's optima",
  (most) => {
    const random = seededRandom(most);
    const matrix = weighted(randomPermutations(4, 24, random), most, random);
    expect(matrix.multiples).toHaveLength(16);
    expect(asSets(allOptima(matrix))).toEqual(bruteForceOptima(matrix));
  },
);
