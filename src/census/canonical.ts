import { keyOf, permutationsOfOrder, type SmallMatrix } from "../methods/small/small-matrix.js";

/**
 * Whether a matrix is the lexicographically largest of its class under row order, column order and
 * transposition. A row is compared as one number, whose digits in `base` are its entries.
 */
export function isCanonical({ order, entries }: SmallMatrix, base: number): boolean {
  const orders = permutationsOfOrder(order);
  const own = orders[0].map((row) =>
    entries.slice(row * order, (row + 1) * order).reduce((code, value) => code * base + value),
  );
  const sorted = [...own];
  for (const transposed of [false, true]) {
    const [down, across] = transposed ? [1, order] : [order, 1];
    for (const columns of orders) {
      for (let row = 0; row < order; row++) {
        let code = 0;
        for (let j = 0; j < order; j++)
          code = code * base + entries[row * down + columns[j] * across];
        let place = row;
        for (; place > 0 && sorted[place - 1] < code; place--) sorted[place] = sorted[place - 1];
        sorted[place] = code;
      }
      let row = 0;
      while (row < order && sorted[row] === own[row]) row++;
      if (row < order && sorted[row] > own[row]) return false;
    }
  }
  return true;
}

/** Each matrix that row order, column order and transposition make of this one, once. */
export function membersOfClass({ order, entries }: SmallMatrix): SmallMatrix[] {
  const orders = permutationsOfOrder(order);
  const members = new Map<string, SmallMatrix>();
  for (const [down, across] of [
    [order, 1],
    [1, order],
  ]) {
    for (const rows of orders) {
      for (const columns of orders) {
        const moved = rows.flatMap((i) => columns.map((j) => entries[i * down + j * across]));
        members.set(keyOf(moved), { order, entries: moved });
      }
    }
  }
  return [...members.values()];
}
