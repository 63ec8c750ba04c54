import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import { largest } from "../../core/exact.js";
import { Entries } from "../given/entries.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import type { Padding } from "./loaded-matrix.js";

/**
 * Makes a nonnegative matrix square, and raises every line to the largest line sum, which is the
 * least that will do. Each addition completes a row or a column, so there are fewer than 2n.
 */
export function pad(given: GivenMatrix): { matrix: BalancedMatrix; padding: Padding } {
  const { height, width, rowStart, columns, multiples, unit } = given;
  const order = Math.max(height, width);
  const sums = lineSums(given);
  const lineSum = largest(sums);
  const lacks = (first: number, count: number) =>
    Array.from({ length: order }, (_, line) => lineSum - (line < count ? sums[first + line] : 0n));
  const [rowLacks, columnLacks] = [lacks(0, height), lacks(height, width)];

  const entries = new Entries(order, order);
  const put = (row: number, column: number, digits: bigint) =>
    entries.addNumeral(row, column, { digits, exponent: 0, significant: 0 });
  const added: Padding["added"][number][] = [];
  const topUp = (row: number, column: number) => {
    const amount = rowLacks[row] < columnLacks[column] ? rowLacks[row] : columnLacks[column];
    if (amount === 0n) return;
    rowLacks[row] -= amount;
    columnLacks[column] -= amount;
    put(row, column, amount);
    added.push({ row, column, amount: unit.mul(amount) });
  };
  // Nonzeros are topped up first, since a new nonzero tends to cost a term.
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      put(row, columns[cell], multiples[cell]);
      topUp(row, columns[cell]);
    }
  }
  for (let row = 0, column = 0; row < order && column < order;) {
    topUp(row, column);
    if (rowLacks[row] === 0n) row++;
    else column++;
  }
  added.sort((a, b) => a.row - b.row || a.column - b.column);
  return {
    matrix: balancedFromSparse({ ...entries.finish(), order, unit }),
    padding: { rows: height, columns: width, added },
  };
}
