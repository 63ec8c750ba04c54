import { type Budget, GaveUp } from "../../core/budget.js";
import type { TriangularForm } from "./triangular-form.js";

/** Fractions are rounded to multiples of 1/SCALE. */
const SCALE = 2 ** 14;
/**
 * Under these limits every number below is whole and less than 2^53, so it is exact. Only a cost
 * can be larger, and then it exceeds the room however it is rounded.
 */
export const MAX_RADIUS = 2 ** 25;
const MAX_SLOPE = 2 ** 20;
const MAX_COORDINATE = 2 ** 20;

/**
 * Visits every nonzero integer vector of `size` coordinates whose norm is within the radius, up to
 * sign. Each rounding lowers the norm, so a few longer vectors are visited too, and none is missed.
 */
export function forEachLatticePoint(
  { rows, minors }: TriangularForm,
  size: number,
  radius: bigint,
  budget: Budget,
  visit: (x: Int32Array) => void,
): void {
  // The norm is about Σ scales[i] × (slopes[i] · x / SCALE)². The scales are rounded down. Each
  // slope is off by less than 1, so the sum is off by less than the later coordinates add up to.
  const used = rows.slice(0, size);
  const scales = used.map((_, i) => Math.min(Number(minors[i + 1] / minors[i]), 2 ** 52));
  const slopes = used.map((row, i) =>
    Int32Array.from(row.slice(0, size), (value) => {
      const slope = Number((value * BigInt(SCALE)) / minors[i + 1]);
      if (Math.abs(slope) >= MAX_SLOPE) throw new GaveUp();
      return slope;
    }),
  );
  if (radius >= MAX_RADIUS || scales.includes(0)) throw new GaveUp();
  const x = new Int32Array(size);

  /** Tries each x[i] given the later coordinates, whose absolute values add up to `error`. */
  function descend(i: number, room: number, error: number): void {
    if (i < 0) return error > 0 ? visit(x) : undefined;
    if (error >= MAX_COORDINATE) throw new GaveUp();
    budget.spend(0.05);
    let offset = 0;
    for (let j = i + 1; j < size; j++) offset += slopes[i][j] * x[j];
    // The cost grows both ways from `first`. While x is zero so far, the other way only gives the
    // same vectors with the opposite sign.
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
