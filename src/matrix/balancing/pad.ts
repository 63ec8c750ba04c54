import type Fraction from "fraction.js";
import { largest } from "../../core/exact.js";
import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import { fromBalancedWholes } from "../from-wholes.js";
import { givenWholes } from "../given/compact.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import type { Support } from "../support.js";
import type { Padding } from "./loaded-matrix.js";

/** An amount, in the matrix's units, that is added at a position. */
interface Addition {
  readonly row: number;
  readonly column: number;
  readonly amount: bigint;
}

/**
 * Makes a nonnegative matrix square, and raises every line to the largest line sum, which is the
 * least that will do. Each addition completes a row or a column, so there are fewer than 2n.
 */
export function pad(given: GivenMatrix): { matrix: BalancedMatrix; padding: Padding } {
  const { height, width, unit } = given;
  const sums = lineSums(given);
  const lineSum = largest(sums);
  const additions = additionsFor(given, sums, lineSum);
  // Many amounts are equal, and a Fraction is slow to make.
  const fractions = new Map<bigint, Fraction>();
  const added = additions.map(({ row, column, amount }) => {
    if (!fractions.has(amount)) fractions.set(amount, unit.mul(amount));
    return { row, column, amount: fractions.get(amount) as Fraction };
  });
  return {
    matrix: withAdditions(given, additions, lineSum),
    padding: { rows: height, columns: width, added },
  };
}

/** The additions that bring every line to `lineSum`, row by row. */
function additionsFor(given: GivenMatrix, sums: readonly bigint[], lineSum: bigint): Addition[] {
  const { height, width, rowStart, columns } = given;
  const order = Math.max(height, width);
  const lacks = (first: number, count: number) =>
    Array.from({ length: order }, (_, line) => lineSum - (line < count ? sums[first + line] : 0n));
  const [rowLacks, columnLacks] = [lacks(0, height), lacks(height, width)];
  const additions: Addition[] = [];
  const isFull = Uint8Array.from(columnLacks, (lack) => Number(lack === 0n));
  const topUp = (row: number, column: number) => {
    const amount = rowLacks[row] < columnLacks[column] ? rowLacks[row] : columnLacks[column];
    if (amount === 0n) return;
    rowLacks[row] -= amount;
    columnLacks[column] -= amount;
    if (columnLacks[column] === 0n) isFull[column] = 1;
    additions.push({ row, column, amount });
  };
  // Nonzeros are topped up first, since a new nonzero tends to cost a term.
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1] && rowLacks[row] > 0n; cell++) {
      if (!isFull[columns[cell]]) topUp(row, columns[cell]);
    }
  }
  for (let row = 0, column = 0; row < order && column < order;) {
    topUp(row, column);
    if (rowLacks[row] === 0n) row++;
    else column++;
  }
  return additions.sort((a, b) => a.row - b.row || a.column - b.column);
}

function withAdditions(given: GivenMatrix, additions: readonly Addition[], lineSum: bigint) {
  const { support, givenCells, addedCells } = merged(given, additions);
  const { unit } = given;
  const size = support.columns.length;
  const wholes = lineSum <= Number.MAX_SAFE_INTEGER && givenWholes(given);
  if (wholes) {
    const padded = new Float64Array(size);
    for (let cell = 0; cell < wholes.length; cell++) padded[givenCells[cell]] = wholes[cell];
    additions.forEach(({ amount }, index) => (padded[addedCells[index]] += Number(amount)));
    return fromBalancedWholes(support, padded, unit);
  }
  const multiples = new Array<bigint>(size).fill(0n);
  given.multiples.forEach((multiple, cell) => (multiples[givenCells[cell]] = multiple));
  additions.forEach(({ amount }, index) => (multiples[addedCells[index]] += amount));
  return balancedFromSparse({ ...support, multiples, unit });
}

/** The support with the additions, and the cell that it has for each given cell and addition. */
function merged(given: GivenMatrix, additions: readonly Addition[]) {
  const order = Math.max(given.height, given.width);
  const rowStart = new Int32Array(order + 1);
  const columns = new Int32Array(given.columns.length + additions.length);
  const givenCells = new Int32Array(given.columns.length);
  const addedCells = new Int32Array(additions.length);
  let [cell, index, size] = [0, 0, 0];
  for (let row = 0; row < order; row++) {
    const end = given.rowStart[Math.min(row + 1, given.height)];
    for (;;) {
      const ofCell = cell < end ? given.columns[cell] : order;
      const isDue = index < additions.length && additions[index].row === row;
      const ofAddition = isDue ? additions[index].column : order;
      const column = Math.min(ofCell, ofAddition);
      if (column === order) break;
      if (column === ofCell) givenCells[cell++] = size;
      if (column === ofAddition) addedCells[index++] = size;
      columns[size++] = column;
    }
    rowStart[row + 1] = size;
  }
  const support: Support = { order, rowStart, columns: columns.subarray(0, size) };
  return { support, givenCells, addedCells };
}
