import { allPermutations, type SmallMatrix } from "./small-matrix.js";

const columnOrders = new Map<number, number[][]>();

/**
 * Each image of a matrix under column order and transposition, with its rows in decreasing order.
 * A row is one number, its entries as digits in `base`. Stops when `visit` returns false.
 */
export function everyImage(
  { order, entries }: SmallMatrix,
  base: number,
  visit: (rows: readonly number[]) => boolean,
): boolean {
  if (!columnOrders.has(order)) columnOrders.set(order, allPermutations(order));
  const rows = new Array<number>(order).fill(0);
  for (const [down, across] of [
    [order, 1],
    [1, order],
  ]) {
    for (const columns of columnOrders.get(order) ?? []) {
      for (let row = 0; row < order; row++) {
        let code = 0;
        for (const column of columns) code = code * base + entries[row * down + column * across];
        let place = row;
        for (; place > 0 && rows[place - 1] < code; place--) rows[place] = rows[place - 1];
        rows[place] = code;
      }
      if (!visit(rows)) return false;
    }
  }
  return true;
}
