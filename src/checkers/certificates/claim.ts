import { type Budget, GaveUp } from "../../core/budget.js";
import type { Permutation } from "../../matrix/permutation.js";

/**
 * What a proof refutes: that `rows` is a sum of at most `limit` of the `allowed` permutations,
 * with positive rational coefficients.
 */
export interface BoundClaim {
  readonly rows: readonly (readonly bigint[])[];
  readonly limit: number;
  /** They are listed only on demand, since they may be very many and `count` does without them. */
  readonly allowed: () => readonly Permutation[];
  /** Every loop that can run long spends from this, so that the caller's limits end the check. */
  readonly budget: Budget;
  /**
   * Whether a decomposition, given by the indices of its permutations, is one that the caller knows
   * of. The solver uses this to confirm that it has found all the short ones.
   */
  readonly isKnown?: (indices: number[]) => boolean;
}

/** A row and a column. */
export type Position = readonly [number, number];

/** Why a proof is rejected when a search meets what it was meant to rule out. */
export const SHORTER_EXISTS = "there is a decomposition with fewer terms than the lower bound";

/** Past this many steps, the list of permutations might not fit in memory. */
const MAX_STEPS = 2_000_000;

/** Every permutation that covers only nonzeros, in lexicographic order. */
export function permutationsIn(rows: BoundClaim["rows"], maxSteps = MAX_STEPS): Permutation[] {
  const nonzeros = rows.map((row) => [...row.keys()].filter((column) => row[column] > 0n));
  const found: Permutation[] = [];
  const taken = new Set<number>();
  let steps = 0;
  const extend = (row: number): void => {
    if (++steps > maxSteps) throw new GaveUp();
    if (row === rows.length) return void found.push([...taken]);
    for (const column of nonzeros[row]) {
      if (taken.has(column)) continue;
      taken.add(column);
      extend(row + 1);
      taken.delete(column);
    }
  };
  extend(0);
  return found;
}
