import { type Move, type IntegerRows, THOROUGH_ORDER } from "./rows.js";

/**
 * Matrices with the same line sum: two entries fall, and the other two corners of their rectangle
 * rise, until one reaches zero. That thins the support, or lets a common divisor appear.
 */
export function* cycleShifts(rows: IntegerRows): Generator<Move> {
  const cells = rows.flatMap((row, i) => row.flatMap((value, j) => (value > 0n ? [[i, j]] : [])));
  let allowed = rows.length <= THOROUGH_ORDER ? Infinity : 2 * rows.length;
  for (const [top, left] of cells) {
    for (const [bottom, right] of cells) {
      if (bottom <= top || right === left) continue;
      if (rows[top][right] === 0n && rows[bottom][left] === 0n) continue;
      const [first, second] = [rows[top][left], rows[bottom][right]];
      const shift = first < second ? first : second;
      const result = rows.map((row) => [...row]);
      result[top][left] -= shift;
      result[bottom][right] -= shift;
      result[top][right] += shift;
      result[bottom][left] += shift;
      yield ["shift along a cycle", result];
      if (--allowed === 0) return;
    }
  }
}
