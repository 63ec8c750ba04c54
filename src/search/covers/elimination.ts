import type { Permutation } from "../../matrix/permutation.js";

/** Integer coefficients, one for each weight. */
export type Form = readonly number[];

/** One equation for each cell: which of the permutations cover it. */
export function cellEquations(permutations: readonly Permutation[]): number[][] {
  const order = permutations[0].length;
  return Array.from({ length: order * order }, (_, cell) =>
    permutations.map((permutation) =>
      Number(permutation[Math.floor(cell / order)] === cell % order),
    ),
  );
}

/** The product of two numbers below this, and the sum of two such products, is exact. */
const MAX_FACTOR = 2 ** 25;

/**
 * Gauss–Jordan elimination over the integers, in place, from the left until there are `maxPivots`
 * pivots or `columns` have been tried. Row i then has a positive entry in the i-th of the columns
 * returned, where the other rows have zeros.
 */
export function eliminate(rows: number[][], columns: number, maxPivots = Infinity): number[] {
  const pivots: number[] = [];
  for (let column = 0; column < columns && pivots.length < maxPivots; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, index) => index >= top && row[column] !== 0);
    if (found < 0) continue;
    const pivot = rows[found].map((value) => value * Math.sign(rows[found][column]));
    rows[found] = rows[top];
    rows[top] = pivot;
    rows.forEach((row, index) => {
      if (index === top || row[column] === 0) return;
      rows[index] = reduced(row.map((value, j) => value * pivot[column] - pivot[j] * row[column]));
    });
    pivots.push(column);
  }
  return pivots;
}

export function areIndependent(permutations: readonly Permutation[]): boolean {
  return eliminate(cellEquations(permutations), permutations.length).length === permutations.length;
}

/** Divides out the common factor. */
export function reduced(form: Form): number[] {
  let divisor = 0;
  for (let value of form) while (value !== 0) [divisor, value] = [value, divisor % value];
  const result = form.map((value) => (value / Math.abs(divisor || 1)) | 0);
  if (form.some((value) => Math.abs(value) >= MAX_FACTOR)) {
    throw new RangeError("elimination left the range of exact integers");
  }
  return result;
}

/** The value of a form, which may be shorter than the weights. */
export function valueOf(form: Form, weights: readonly number[]): number {
  let value = 0;
  for (let index = 0; index < form.length; index++) value += form[index] * weights[index];
  return value;
}
