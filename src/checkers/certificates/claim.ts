import type { Permutation } from "../../matrix/permutation.js";
import { demand } from "../rejection.js";

/**
 * What a proof refutes: that `rows` is a sum of at most `limit` of the `allowed` permutations,
 * with positive rational coefficients.
 */
export interface BoundClaim {
  readonly rows: readonly (readonly bigint[])[];
  readonly limit: number;
  /** Lazy, since the `count` rule does without them and they may be too many to list. */
  readonly allowed: () => readonly Permutation[];
  /** Called at each step of a long check, so that the caller can end it by throwing. */
  readonly onStep?: () => void;
  /** Decompositions, by the indices of their permutations, that are known and do not count. */
  readonly isKnown?: (indices: number[]) => boolean;
}

const MAX_STEPS = 2_000_000;
const MAX_ORDER = 2_000;

/** Every permutation that covers only nonzeros. */
export function permutationsIn(rows: BoundClaim["rows"]): Permutation[] {
  const nonzeros = rows.map((row) => [...row.keys()].filter((column) => row[column] > 0n));
  const found: Permutation[] = [];
  const taken = new Set<number>();
  let steps = 0;
  const extend = (row: number): void => {
    demand(++steps <= MAX_STEPS && row <= MAX_ORDER, "the permutations are too many to list");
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
