import type Fraction from "fraction.js";
import { assembled, type BalancedMatrix } from "./balanced-matrix.js";
import { restrict, type Support } from "./support.js";

/** The sums of the rows, and then those of the columns, of which there are `width`. */
export function sumsOf(
  support: Support,
  values: Float64Array,
  width = support.order,
): Float64Array {
  const { order, rowStart, columns } = support;
  const sums = new Float64Array(order + width);
  for (let row = 0; row < order; row++) {
    let sum = 0;
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      sum += values[cell];
      sums[order + columns[cell]] += values[cell];
    }
    sums[row] = sum;
  }
  return sums;
}

/**
 * Makes a matrix from nonnegative whole multiples of a unit, held as doubles, whose rows and columns
 * are known to have one positive sum below 2^53. It drops the zeros and the common divisor.
 */
export function fromBalancedWholes(
  support: Support,
  wholes: Float64Array,
  unit: Fraction,
): BalancedMatrix {
  if (wholes.includes(0)) {
    const nonzeros = restrict(support, (cell) => wholes[cell] !== 0);
    return fromBalancedWholes(nonzeros, wholes.filter(Boolean), unit);
  }
  const lineSum = wholes.subarray(0, support.rowStart[1]).reduce((sum, whole) => sum + whole);
  const divisor = commonDivisor(wholes);
  const lowest = divisor === 1 ? wholes : wholes.map((whole) => whole / divisor);
  return assembled(support, lowest, unit.mul(BigInt(divisor)), unit.mul(BigInt(lineSum)));
}

/** Euclid's algorithm. The remainder of two doubles is exact. */
function commonDivisor(wholes: Float64Array): number {
  let divisor = 0;
  for (let cell = 0; cell < wholes.length && divisor !== 1; cell++) {
    for (let other = wholes[cell]; other !== 0;) [divisor, other] = [other, divisor % other];
  }
  return divisor;
}
