import { type BalancedMatrix, balancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import type { Numeric } from "../../core/exact.js";
import { blockDiagonal, doublyStochastic } from "../../matrix/transforms.js";
import type { ValidCase } from "./case.js";

/** The matrix of an order whose rows are the shifts of `first`, padded with zeros. */
export function circulant(order: number, ...first: Numeric[]): BalancedMatrix {
  return balancedMatrix(
    tabulate(order, (row, column) => first[(column - row + order) % order] ?? 0),
  );
}

export function uniform(order: number): BalancedMatrix {
  return balancedMatrix(tabulate(order, () => 1n));
}

/** The fixed cases, up to an order. */
export function edgeCases(maxOrder: number): ValidCase[] {
  const cases: ValidCase[] = [];
  const add = (name: string, catches: string, matrix: BalancedMatrix) => {
    if (matrix.order <= maxOrder) cases.push({ name, catches, matrix: doublyStochastic(matrix) });
  };
  add("order-1", "Code that needs two rows, and 1-based indices.", circulant(1, 1));
  add("identity", "A loop that needs a second step, or a zero coefficient.", circulant(2, 1));
  add("swap", "Code that expects a nonzero diagonal.", circulant(2, 0, 1));
  add("three-cycle", "Permutations that give the row of each column.", circulant(3, 0, 1));
  for (const order of new Set([2, 3, 7, 10, maxOrder])) {
    add(`uniform-${order}`, "Mishandled ties: every entry is the same.", uniform(order));
  }
  add("thirds", "Coefficients that are rounded to a few digits.", circulant(2, 1, 2));
  add("zero-diagonal", "A matching that never undoes a choice.", circulant(3, 0, 1, 1));
  add(
    "tenths",
    "A test for exact zero: in doubles, 0.3 − 0.1 − 0.2 is not 0.",
    balancedMatrix([
      [1, 3, 6],
      [2, 5, 3],
      [7, 2, 1],
    ]),
  );
  for (const digits of [3n, 6n, 8n, 12n]) {
    const matrix = circulant(2, 10n ** digits - 1n, 1n);
    add(`entry-1e-${digits}`, `A threshold that takes 1e-${digits} for zero.`, matrix);
  }
  for (const digits of [7n, 13n]) {
    const matrix = circulant(2, 10n ** digits / 2n - 1n, 10n ** digits / 2n + 1n);
    add(`halves-within-1e-${digits}`, "Close entries that are taken for equal.", matrix);
  }
  for (const bits of [31n, 53n, 64n]) {
    const matrix = circulant(2, 2n ** bits + 1n, 2n ** bits + 2n);
    add(`above-2^${bits}`, `Exact code whose integers hold only ${bits} bits.`, matrix);
  }
  add(
    "two-blocks",
    "Code that expects a connected matrix.",
    blockDiagonal(circulant(2, 1, 2), circulant(2, 1, 4)),
  );
  add(
    "halving",
    "A loose stopping threshold: each coefficient is half of the one before.",
    circulant(20, ...Array.from({ length: 20 }, (_, power) => 2 ** power)),
  );
  add("long-cycle", "A search that gives up on a long path.", circulant(33, 1, 2));
  return cases;
}
