import { commonDenominator, numeratorOver } from "../core/exact.js";
import { Matching } from "../matching/matching.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { cellAt } from "../matrix/support.js";

/**
 * The hints that the proved checker needs for a run of Greedy. A step is the best possible if some
 * rows have all their larger entries in fewer columns than there are such rows, which violates
 * Hall's condition. This marks those columns for each step. Nothing here has to be trusted.
 */
export function hallViolators(matrix: BalancedMatrix, terms: readonly Term[]): Uint8Array[] {
  const { order, rowStart, columns } = matrix;
  const denominator = commonDenominator([matrix.unit, ...terms.map((term) => term.coefficient)]);
  const unit = numeratorOver(matrix.unit, denominator);
  const residual = matrix.multiples.map((multiple) => multiple * unit);
  return terms.map(({ coefficient, permutation }) => {
    const weight = numeratorOver(coefficient, denominator);
    const isLarger = (cell: number) => residual[cell] > weight;
    const cells = Array.from({ length: order }, (_, row) => cellAt(matrix, row, permutation[row]));
    // Most of the step's own entries are larger than its coefficient, so they make a good start.
    const matching = new Matching(matrix, isLarger);
    cells.forEach((cell, row) => isLarger(cell) && matching.match(row, columns[cell]));
    const scarce = new Uint8Array(order);
    for (const row of matching.complete() ?? []) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++)
        if (isLarger(cell)) scarce[columns[cell]] = 1;
    }
    for (const cell of cells) if (cell >= 0) residual[cell] -= weight;
    return scarce;
  });
}
