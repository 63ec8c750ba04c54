import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { plainCopy } from "../../matrix/permutation.js";
import { cellAt, type Support } from "../../matrix/support.js";
import { type Amounts, amountsOf, minus } from "./amounts.js";
import { FirstMatching } from "./first-matching.js";
import { inUnits } from "./greedy.js";

const NONE = -1;

/** Whether two bits for every position, zeros included, take little memory: 64 MB at most. */
export function suitsBitSets({ order }: Support): boolean {
  return order <= 2 ** 14;
}

/**
 * Birkhoff's original rule under the tie-break `first`. It gives the reference's run, term for
 * term. A step changes one entry in each row, so it updates the residual in place.
 */
export function* birkhoffSteps(matrix: BalancedMatrix): Generator<Term, void> {
  const { order, columns } = matrix;
  const entries = amountsOf(matrix);
  const matching = new FirstMatching(matrix);
  // The first cell of each row that holds its smallest nonzero, or NONE once the row is all zeros.
  const smallest = new Int32Array(order).map((_, row) => smallestCell(matrix, entries, row));
  while (smallest[0] !== NONE) {
    const row = rowOfSmallest(entries, smallest);
    const amount = entries[smallest[row]];
    matching.moveToFirstThrough(row, columns[smallest[row]]);
    const permutation = plainCopy(matching.columnOf);
    for (let row = 0; row < order; row++) {
      const cell = cellAt(matrix, row, permutation[row]);
      const left = (entries[cell] = minus(entries[cell], amount));
      const least = entries[smallest[row]];
      if (!left) {
        matching.removeMatched(row);
        smallest[row] = smallestCell(matrix, entries, row);
      } else if (left < least || (left === least && cell < smallest[row])) smallest[row] = cell;
    }
    yield inUnits(matrix, { amount, permutation });
  }
}

function smallestCell({ rowStart }: Support, entries: Amounts, row: number): number {
  let found = NONE;
  for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
    if (entries[cell] && (found === NONE || entries[cell] < entries[found])) found = cell;
  }
  return found;
}

function rowOfSmallest(entries: Amounts, smallest: Int32Array): number {
  let found = 0;
  for (let row = 1; row < smallest.length; row++) {
    if (entries[smallest[row]] < entries[smallest[found]]) found = row;
  }
  return found;
}
