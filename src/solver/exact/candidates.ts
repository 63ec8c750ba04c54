import type Fraction from "fraction.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";
import { dimension, type Support } from "../../matrix/support.js";
import { type Budget, GaveUp } from "../../core/budget.js";

/** A permutation that a decomposition may use, as the cell that it covers in each row. */
export type Candidate = readonly number[];

/** A term, as a candidate and a multiple of the matrix's unit. */
export interface WeightedCandidate {
  readonly weight: Fraction | bigint;
  readonly candidate: Candidate;
}

/** Enough for a dense matrix of order 8. */
const MAX_CANDIDATES = 50_000;
const MAX_RANK = 64;
const MAX_ORDER = 2_000;
/** Partial permutations, dead ends included. */
const MAX_STEPS = 1_000_000;

/** The permutations in a support but for the excluded ones. Gives up at once if they are many. */
export function listCandidates(
  support: Support,
  exclude: readonly Permutation[],
  budget: Budget,
): Candidate[] {
  const { order, rowStart, columns } = support;
  if (order > MAX_ORDER || dimension(support) > MAX_RANK) throw new GaveUp();
  const excluded = new Set(exclude.map(String));
  const candidates: Candidate[] = [];
  const cells: number[] = [];
  const taken = new Uint8Array(order);
  let steps = 0;
  const extend = (row: number): void => {
    budget.spend(row < order ? 0.05 : order / 20);
    if (++steps > MAX_STEPS || candidates.length > MAX_CANDIDATES) throw new GaveUp();
    if (row === order) {
      if (excluded.size > 0 && excluded.has(String(permutationOf(support, cells)))) return;
      candidates.push(cells.slice());
      return;
    }
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      if (taken[columns[cell]]) continue;
      taken[columns[cell]] = 1;
      cells[row] = cell;
      extend(row + 1);
      taken[columns[cell]] = 0;
    }
  };
  extend(0);
  return candidates;
}

export function permutationOf({ columns }: Support, candidate: Candidate): Permutation {
  return candidate.map((cell) => columns[cell]);
}

/** The terms in the matrix's own units, heaviest first. */
export function termsOf(matrix: BalancedMatrix, weighted: readonly WeightedCandidate[]): Term[] {
  const terms = weighted.map(({ weight, candidate }) => ({
    coefficient: matrix.unit.mul(weight),
    permutation: permutationOf(matrix, candidate),
  }));
  return terms.sort((a, b) => b.coefficient.compare(a.coefficient));
}
