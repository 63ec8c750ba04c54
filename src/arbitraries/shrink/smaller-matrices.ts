import { type BalancedMatrix, balancedMatrix, integerRows } from "../../matrix/balanced-matrix.js";
import { compareSize, inLowestTerms } from "../../matrix/transforms.js";
import { cycleShifts } from "./cycle-shifts.js";
import { fewerLines } from "./fewer-lines.js";
import { lighterTerms } from "./lighter-terms.js";
import { roundings } from "./roundings.js";

/** A smaller matrix, and the move that made it. */
export interface ShrinkStep {
  /** What was done, in a few words, such as `"remove a term"`. */
  readonly move: string;
  /** The result, in lowest integer terms. */
  readonly matrix: BalancedMatrix;
}

/** The moves behind {@link smallerMatrices}, with their names. */
export function* shrinkMoves(matrix: BalancedMatrix): Generator<ShrinkStep> {
  const rows = integerRows(matrix);
  const seen = new Set<string>();
  for (const moves of [fewerLines, roundings, lighterTerms, cycleShifts]) {
    for (const [move, result] of moves(rows)) {
      if (result[0].every((value) => value === 0n)) continue;
      const candidate = inLowestTerms(balancedMatrix(result));
      const key = `${candidate.columns.join()};${candidate.multiples.join()}`;
      if (seen.has(key) || compareSize(candidate, matrix) >= 0) continue;
      seen.add(key);
      yield { move, matrix: candidate };
    }
  }
}

/**
 * Balanced matrices that resemble this one and are strictly smaller: of lower order, then lower
 * line sum, then with fewer nonzeros. They are made one at a time, in lowest integer terms, the
 * boldest first.
 *
 * @example
 * ```ts
 * for (const smaller of smallerMatrices(matrix)) if (stillFails(smaller)) return smaller;
 * ```
 */
export function* smallerMatrices(matrix: BalancedMatrix): Iterable<BalancedMatrix> {
  for (const move of shrinkMoves(matrix)) yield move.matrix;
}
