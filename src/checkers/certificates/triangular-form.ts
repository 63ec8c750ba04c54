import type { Budget } from "../../core/budget.js";
import { demand } from "../rejection.js";

/**
 * The norm Σ weight × value² of a combination x of some functionals, written as a sum of squares:
 * Σ (rows[i] · x)² / (minors[i] × minors[i + 1]). Every number is exact.
 */
export interface TriangularForm {
  /** An upper triangular matrix, with minors[i + 1] at (i, i). */
  readonly rows: readonly (readonly bigint[])[];
  /** The leading minors of the norm's Gram matrix G, from the empty one to det G. */
  readonly minors: readonly bigint[];
}

/** The triangular form, given the values of each functional on the permutations. */
export function triangularForm(
  values: readonly (readonly bigint[])[],
  weights: readonly bigint[],
  budget: Budget,
): TriangularForm {
  const rows = values.map((own) => {
    budget.spend(values.length);
    const weighted = own.map((value, j) => value * weights[j]);
    return values.map((other) => dot(weighted, other));
  });
  const minors = [1n];
  for (const [i, source] of rows.entries()) {
    demand(source[i] > 0n, "the functionals are not independent on the permutations");
    minors.push(source[i]);
    budget.spend(rows.length);
    for (let below = i + 1; below < rows.length; below++) {
      rows[below] = cleared(rows[below], source, i, minors[i]);
    }
  }
  return { rows, minors };
}

/**
 * det G × vᵀG⁻¹v, where v holds the functionals' values on one permutation. The larger this is, the
 * longer the vectors that are zero on the permutation can be.
 */
export function leverage({ rows, minors }: TriangularForm, values: readonly bigint[]): bigint {
  let sum = 0n;
  for (const [i, source] of rows.entries()) {
    sum = (sum * source[i] + values[i] ** 2n) / minors[i];
    values = cleared(values, source, i, minors[i]);
  }
  return sum;
}

/** One step of Bareiss's elimination, in which the division by the previous minor is exact. */
function cleared(row: readonly bigint[], source: readonly bigint[], i: number, minor: bigint) {
  return row.map((value, j) => (j <= i ? 0n : (value * source[i] - row[i] * source[j]) / minor));
}

export function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((total, value, index) => total + value * b[index], 0n);
}
