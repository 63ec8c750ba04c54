import type { TieBreaker } from "../reference/tie-breaks.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { cellAt, type Support } from "../../matrix/support.js";
import type { Amount } from "./amounts.js";
import { BottleneckMatching } from "./bottleneck-matching.js";
import { inUnits } from "./greedy.js";
import { SortedResidual } from "./sorted-residual.js";

/** Greedy under a tie-break. It gives the reference's run, term for term, only sooner. */
export function greedyWithTies(matrix: BalancedMatrix, choose: TieBreaker): Term[] {
  return [...greedyStepsWithTies(matrix, choose)];
}

/** The terms of {@link greedyWithTies}, each computed when it is asked for. */
export function* greedyStepsWithTies(
  matrix: BalancedMatrix,
  choose: TieBreaker,
): Generator<Term, void> {
  const residual = SortedResidual.of(matrix);
  const matching = new BottleneckMatching(residual);
  while (!residual.isZero) {
    matching.complete();
    const amount = matching.threshold;
    const { allowed, zeroed } = entriesFrom(residual, amount);
    matching.adopt(choose(allowed, (row, column) => zeroed[cellAt(allowed, row, column)] === 1));
    yield inUnits(matrix, { amount, permutation: matching.subtract() });
  }
}

/** The support of the entries that reach an amount, and which of its cells equal it. */
function entriesFrom(residual: SortedResidual, amount: Amount) {
  const { order, columns, entries } = residual;
  const rowStart = new Int32Array(order + 1);
  // Twice the column, plus one if the entry equals the amount: one sort then orders both.
  const marked: number[] = [];
  for (let row = 0; row < order; row++) {
    const end = residual.rowStart[row + 1];
    for (let slot = residual.rowStart[row]; slot < end && entries[slot] >= amount; slot++) {
      marked.push(2 * columns[slot] + Number(entries[slot] === amount));
    }
    rowStart[row + 1] = marked.length;
  }
  const sorted = new Int32Array(marked);
  for (let row = 0; row < order; row++) sorted.subarray(rowStart[row], rowStart[row + 1]).sort();
  const allowed: Support = { order, rowStart, columns: sorted.map((mark) => mark >> 1) };
  return { allowed, zeroed: sorted.map((mark) => mark & 1) };
}
