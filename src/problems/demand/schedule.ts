import { pad } from "../../matrix/balancing/pad.js";
import { cellAt } from "../../matrix/support.js";
import { greedy } from "../../methods/kernel/greedy.js";
import type { Pair } from "../pair-term.js";
import type { PendingTerm } from "../problem.js";
import { toGiven, type RectangularMatrix, rowOfEachCell } from "../rectangular-matrix.js";
import { longestSlots, type Slot } from "./longest-slots.js";

/** {@link longestSlots} solves a matching from scratch for each term, so large demands skip it. */
const MOST_CELLS_TIMES_LINES = 2_000_000;

/**
 * Serves a demand in the least possible time, which is its largest line sum. The fewest terms are
 * NP-hard to find, so this takes the shorter result of two heuristics.
 */
export function schedule(matrix: RectangularMatrix): PendingTerm[] {
  const { height, width, columns } = matrix;
  if (columns.length === 0) return [];
  let best = merged(paddedSlots(matrix));
  if (columns.length * (height + width) <= MOST_CELLS_TIMES_LINES) {
    const other = merged(longestSlots(matrix));
    if (other.length <= best.length) best = other;
  }
  const rows = rowOfEachCell(matrix);
  return best.map(({ amount, cells }) => ({
    amount,
    pairs: () => cells.map((cell): Pair => [rows[cell], columns[cell]]),
  }));
}

/** Pads the demand until it is balanced, runs Greedy, and keeps the pairs that still have demand. */
function* paddedSlots(matrix: RectangularMatrix): Generator<Slot> {
  const support = { ...matrix, order: matrix.height };
  const left = matrix.multiples.slice();
  for (const { coefficient, permutation } of greedy(pad(toGiven(matrix)).matrix)) {
    const amount = coefficient.div(matrix.unit).n;
    const cells = [];
    for (let row = 0; row < matrix.height; row++) {
      const cell = cellAt(support, row, permutation[row]);
      if (cell < 0 || left[cell] <= 0n) continue;
      left[cell] -= amount;
      cells.push(cell);
    }
    yield { amount, cells };
  }
}

/** Joins the slots that serve the same cells. */
function merged(slots: Iterable<Slot>): Slot[] {
  const byCells = new Map<string, Slot>();
  for (const { amount, cells } of slots) {
    const key = cells.join();
    byCells.set(key, { amount: amount + (byCells.get(key)?.amount ?? 0n), cells });
  }
  return [...byCells.values()];
}
