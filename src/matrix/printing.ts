import type Fraction from "fraction.js";
import { INSPECT } from "../core/printing.js";
import type { Support } from "./support.js";

/** What printing needs to know of a matrix. */
interface Printed extends Support {
  readonly multiples: readonly bigint[];
  readonly unit: Fraction;
  readonly lineSum: Fraction;
}

/** Above these orders the rows would fill the screen, or the memory. */
const LARGEST_SHOWN = 20;
const LARGEST_DENSE_JSON = 2000;

/** The prototype of every balanced matrix, which makes it print and serialise as its rows. */
export class PrintsAsRows {
  /** The rows as exact strings. A very large matrix gives its nonzeros as `[row, column, entry]`. */
  toJSON(this: Printed) {
    const { order } = this;
    return order <= LARGEST_DENSE_JSON ? rowsOf(this) : { order, entries: nonzerosOf(this) };
  }

  [INSPECT](this: Printed): string {
    const { order, columns, lineSum } = this;
    if (order > LARGEST_SHOWN) {
      return `BalancedMatrix { order: ${order}, nonzeros: ${columns.length}, lineSum: ${lineSum.toFraction()} }`;
    }
    const rows = rowsOf(this);
    const width = Math.max(...rows.flat().map((text) => text.length));
    const lines = rows.map((row) => `  [ ${row.map((text) => text.padStart(width)).join(", ")} ]`);
    return `BalancedMatrix [\n${lines.join(",\n")}\n]`;
  }
}

function nonzerosOf({ order, rowStart, columns, multiples, unit }: Printed) {
  const nonzeros: [row: number, column: number, entry: string][] = [];
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      nonzeros.push([row, columns[cell], unit.mul(multiples[cell]).toFraction()]);
    }
  }
  return nonzeros;
}

function rowsOf(matrix: Printed): string[][] {
  const rows = Array.from({ length: matrix.order }, () => Array<string>(matrix.order).fill("0"));
  for (const [row, column, entry] of nonzerosOf(matrix)) rows[row][column] = entry;
  return rows;
}
