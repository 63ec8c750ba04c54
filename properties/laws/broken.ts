import { peel, run } from "../../src/methods/reference/peel.js";
import { birkhoffRule } from "../../src/methods/birkhoff.js";
import { greedyRule } from "../../src/methods/greedy.js";
import { allPermutations } from "../../src/matching/all-permutations.js";
import { firstPermutation } from "../../src/matching/first-permutation.js";
import { minimumAlong, subtract } from "../../src/matrix/decomposition.js";
import { inverse } from "../../src/matrix/permutation.js";

const greedy = (matrix) => run(matrix, greedyRule());
const times = (factor) => (term) => ({ ...term, coefficient: term.coefficient.mul(factor) });
const halved = (terms) => [...terms, ...terms].map(times("1/2"));
const inUnits = (matrix) =>
  greedy(matrix).flatMap(({ coefficient, permutation }) =>
    Array(Math.min(Number(coefficient.div(matrix.unit).n), 50)).fill({
      coefficient: matrix.unit,
      permutation,
    }),
  );

/** Takes a sliver along every permutation in the support, and then runs Greedy. */
function spreadThin(matrix) {
  const permutations = [...allPermutations(matrix)];
  const coefficient = matrix.unit.div(permutations.length + 1);
  const slivers = permutations.map((permutation) => ({ coefficient, permutation }));
  const rest = greedy(slivers.reduce(subtract, matrix));
  return slivers.map(({ permutation }) => ({
    permutation,
    coefficient: coefficient.add(
      rest.find((term) => `${term.permutation}` === `${permutation}`)?.coefficient ?? 0,
    ),
  }));
}

/**
 * For each law, an implementation that claims a kind and breaks that law on some matrices of order
 * 4 or less. The tests show that the law catches it, and the law catalogue shows how.
 */
export const broken = {
  permutation: {
    kind: "valid",
    fault: "counts columns from 1",
    decompose: (matrix) =>
      greedy(matrix).map((term) => ({ ...term, permutation: term.permutation.map((c) => c + 1) })),
  },
  positive: {
    kind: "valid",
    fault: "takes too much at first and gives it back at the end",
    decompose(matrix) {
      const [first, ...rest] = greedy(matrix);
      return [times(2)(first), ...rest, times(-1)(first)];
    },
  },
  reconstruction: {
    kind: "valid",
    fault: "gives each column's row in place of each row's column",
    decompose: (matrix) =>
      greedy(matrix).map((term) => ({ ...term, permutation: inverse(term.permutation) })),
  },
  "coefficient-sum": {
    kind: "valid",
    fault: "stops once a third of the line sum or less is left",
    decompose: (matrix) =>
      [...peel(matrix, greedyRule())].filter(({ coefficient, residual }) =>
        residual.lineSum.add(coefficient).mul(3).gt(matrix.lineSum),
      ),
  },
  distinct: {
    kind: "valid",
    fault: "takes each term in two halves",
    decompose: (matrix) => halved(greedy(matrix)),
  },
  "fullest-line": {
    kind: "valid",
    fault: "gives the whole line sum to its first permutation",
    decompose: (matrix) => [{ ...greedy(matrix)[0], coefficient: matrix.lineSum }],
  },
  "lemma-3": {
    kind: "valid",
    fault: "lists its terms twice",
    decompose: (matrix) => [...greedy(matrix), ...greedy(matrix)],
  },
  "lemma-3-integer": {
    kind: "valid",
    fault: "lists its terms twice",
    decompose: (matrix) => [...greedy(matrix), ...greedy(matrix)],
  },
  "nonnegative-residual": {
    kind: "family",
    fault: "takes the entry in the first row, not the smallest along the permutation",
    decompose: (matrix) =>
      [...peel(matrix, birkhoffRule())].map(({ coefficient, permutation, residual }) => ({
        coefficient: coefficient.add(minimumAlong(residual, permutation.slice(0, 1))),
        permutation,
      })),
  },
  annihilation: {
    kind: "family",
    fault: "takes each term in two halves",
    decompose: (matrix) => halved(greedy(matrix)),
  },
  independence: {
    kind: "family",
    fault: "gives some weight to every permutation in the support",
    decompose: spreadThin,
  },
  "marcus-ree": {
    kind: "family",
    fault: "gives some weight to every permutation in the support",
    decompose: spreadThin,
  },
  "sparse-bound": {
    kind: "family",
    fault: "gives some weight to every permutation in the support",
    decompose: spreadThin,
  },
  "optimum-bound": {
    kind: "family",
    fault: "takes one unit at a time",
    decompose: inUnits,
  },
  "smallest-entry": {
    kind: "birkhoff",
    fault: "takes the first permutation in the support, whatever it covers",
    decompose: (matrix) => run(matrix, firstPermutation),
  },
  bottleneck: {
    kind: "greedy",
    fault: "takes the first permutation in the support, not the best",
    decompose: (matrix) => run(matrix, firstPermutation),
  },
  "non-increasing": {
    kind: "greedy",
    fault: "lists its terms in reverse",
    decompose: (matrix) => greedy(matrix).reverse(),
  },
  "corollary-1": {
    kind: "greedy",
    fault: "lists its terms in reverse",
    decompose: (matrix) => greedy(matrix).reverse(),
  },
  "equal-coefficients": {
    kind: "greedy",
    fault: "takes one unit at a time",
    decompose: inUnits,
  },
  "first-coefficient-bound": {
    kind: "greedy",
    fault: "follows Birkhoff's rule",
    decompose: (matrix) => run(matrix, birkhoffRule()),
  },
  optimal: {
    kind: "optimal",
    fault: "takes Birkhoff's rule for optimal",
    decompose: (matrix) => run(matrix, birkhoffRule()),
  },
};
