import Fraction from "fraction.js";
import { type BalancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import type { Drawing } from "./drawing.js";
import { heatMap } from "./heat-map.js";

/** Above this order a cell of the picture stands for a block of entries. */
export const MAX_DRAWN_ORDER = 64;

/** The rows, and the columns, that one cell of the picture stands for. */
export function blockSize(order: number): number {
  return Math.ceil(order / MAX_DRAWN_ORDER);
}

/** Shades blocks of a matrix by their sums, in time linear in the nonzeros. */
export function densityMap({ order, rowStart, columns, multiples }: BalancedMatrix): Drawing {
  const size = blockSize(order);
  const sums = tabulate(Math.ceil(order / size), () => 0n);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      sums[Math.floor(row / size)][Math.floor(columns[cell] / size)] += multiples[cell];
    }
  }
  return {
    ...heatMap(sums.map((row) => row.map((total) => new Fraction(total)))),
    description: `A heat map of a matrix of order ${order}, in blocks of ${size} by ${size}`,
  };
}
