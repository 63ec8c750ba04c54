import { amountsOf, minus } from "../kernel/amounts.js";
import type { WholeTerm } from "../kernel/greedy.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { permutationFault } from "../../matrix/permutation.js";
import { cellAt } from "../../matrix/support.js";

/**
 * Whether the terms are positive, are permutations, and add up to the matrix exactly. What is left
 * of an entry only falls and may not pass zero, so doubles never round here.
 */
export function addsUpTo(matrix: BalancedMatrix, terms: readonly WholeTerm[]): boolean {
  const { order, rowStart } = matrix;
  if (terms.some((term) => term.amount <= 0 || permutationFault(term.permutation, order))) {
    return false;
  }
  const left = amountsOf(matrix);
  for (let row = 0; row < order; row++) {
    for (const { amount, permutation } of terms) {
      const cell = cellAt(matrix, row, permutation[row]);
      if (cell < 0 || left[cell] < amount) return false;
      left[cell] = minus(left[cell], amount);
    }
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      if (left[cell] > 0) return false;
    }
  }
  return true;
}
