import { type BalancedMatrix, balancedFromSparse } from "../matrix/balanced-matrix.js";
import { labelsOf } from "../matrix/balancing/as-given.js";
import { balanceGiven } from "../matrix/balancing/balance.js";
import { greedy } from "../methods/kernel/greedy.js";
import { pairsAlong } from "./pair-term.js";
import type { Problem } from "./problem.js";
import { largestLineSum, RectangularMatrix } from "./rectangular-matrix.js";

/** The classical problem. Its terms are permutations, and these are the ones that Greedy finds. */
export const balanced: Problem = {
  name: "balanced",
  summary: "square, and all rows and columns have the same sum",
  words: { coefficient: "coefficient", total: "line sum" },
  accept(given, options, found = {}) {
    const loaded = balanceGiven(given, options, found);
    const labels = labelsOf(found, given, loaded.matrix.order);
    return { ...loaded, matrix: asRectangular(loaded.matrix), labels };
  },
  total: largestLineSum,
  *terms(matrix) {
    for (const { coefficient, permutation } of greedy(asBalanced(matrix))) {
      yield { amount: coefficient.div(matrix.unit).n, pairs: () => pairsAlong(permutation) };
    }
  },
};

/** A balanced matrix in the form that all the problems share. */
export function asRectangular(matrix: BalancedMatrix): RectangularMatrix {
  const { order, rowStart, columns, multiples, unit } = matrix;
  return new RectangularMatrix({ height: order, width: order, rowStart, columns, multiples, unit });
}

/** The reverse of {@link asRectangular}. */
export function asBalanced(matrix: RectangularMatrix): BalancedMatrix {
  return balancedFromSparse({ ...matrix, order: matrix.height });
}
