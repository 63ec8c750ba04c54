import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { subtract, type Term } from "../../matrix/decomposition.js";
import { cellAt } from "../../matrix/support.js";

/** Replays a decomposition: each term, the matrix before and after it, and the entries it zeroes. */
export function* traceOf(matrix: BalancedMatrix, terms: Iterable<Term>) {
  let before = matrix;
  for (const term of terms) {
    const residual = subtract(before, term);
    const annihilated = term.permutation
      .map((column, row) => ({ row, column }))
      .filter(({ row, column }) => cellAt(residual, row, column) < 0);
    yield { term, before, residual, annihilated };
    before = residual;
  }
}
