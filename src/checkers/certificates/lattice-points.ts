import { demand } from "../rejection.js";

/** Fractions are rounded to multiples of 1/SCALE. */
const SCALE = 2 ** 14;
/** With these limits every number below is whole and under 2^53, but for a cost past all room. */
export const MAX_RADIUS = 2 ** 25;
const [MAX_SLOPE, MAX_COORDINATE] = [2 ** 20, 2 ** 20];

/**
 * Visits every nonzero integer vector x, up to sign, whose norm Σ (table[i] · x)² / (minor[i] ×
 * minor[i + 1]) is within the radius. `table` is upper triangular, with minor[i + 1] at (i, i).
 * Each rounding lowers the norm, so a few longer vectors are visited too, and none is missed.
 */
export function forEachLatticePoint(
  table: readonly (readonly bigint[])[],
  minor: readonly bigint[],
  radius: bigint,
  visit: (x: Int32Array) => void,
): void {
  const size = table.length;
  // The norm is at least Σ scales[i] × (slopes[i] · x / SCALE)², but for the slopes' rounding.
  const scales = table.map((_, i) => Math.min(Number(minor[i + 1] / minor[i]), 2 ** 52));
  const slopes = table.map((row, i) =>
    Int32Array.from(row.slice(0, size), (value) => {
      const slope = (value * BigInt(SCALE)) / minor[i + 1];
      demand(slope < MAX_SLOPE && -slope < MAX_SLOPE, "the functionals are not reduced");
      return Number(slope);
    }),
  );
  demand(radius < MAX_RADIUS && !scales.includes(0), "the weights are too large or too small");
  const x = new Int32Array(size);

  /** Tries each x[i] given the later ones, whose absolute values add up to `error`. */
  function descend(i: number, room: number, error: number): void {
    if (i < 0) return error > 0 ? visit(x) : undefined;
    demand(error < MAX_COORDINATE, "a relation outgrows machine integers");
    let offset = 0;
    for (let j = i + 1; j < size; j++) offset += slopes[i][j] * x[j];
    // The cost grows both ways from `first`. While x is zero so far, one way is enough.
    const first = Math.ceil(-offset / SCALE);
    for (let way = 1; way >= (error > 0 ? -1 : 1); way -= 2) {
      for (x[i] = way > 0 ? first : first - 1; ; x[i] += way) {
        const distance = Math.max(0, Math.abs(x[i] * SCALE + offset) - error);
        const cost = scales[i] * distance * distance;
        if (cost > room) break;
        descend(i - 1, room - cost, error + Math.abs(x[i]));
      }
    }
  }
  descend(size - 1, Number(radius) * SCALE * SCALE, 0);
}
