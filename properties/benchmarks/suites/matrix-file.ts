import { readFileSync, writeFileSync } from "node:fs";
import { readMatrixMarket } from "../../../src/formats/readers/matrix-market.js";
import type { BalancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { absolute, nearestDoubles } from "../../../src/matrix/given/compact.js";
import { scaleGiven } from "../../../src/matrix/scaling/scale-given.js";
import type { Support } from "../../../src/matrix/support.js";
import type { Shape } from "./shapes.js";

/** Writes an integer matrix as Matrix Market: as it is, or as doubles with line sum 1. */
export function writeMatrix(path: string, matrix: BalancedMatrix, field: "integer" | "real"): void {
  writeShape(path, shapeOf(matrix, field === "real" ? Number(matrix.lineSum) : 1), String, field);
}

/** The nonzeros of an integer matrix, each divided by `divisor`. */
export function shapeOf(matrix: BalancedMatrix, divisor = 1): Shape {
  const { multiples, unit } = matrix;
  return withEntries(matrix, (cell) => Number(multiples[cell] * unit.n) / divisor);
}

/** Writes a list of nonzeros as Matrix Market, by default with 16 digits. */
export function writeShape(
  path: string,
  { order, cells }: Shape,
  text = (entry: number) => entry.toPrecision(16),
  field = "real",
): void {
  const head = `%%MatrixMarket matrix coordinate ${field} general\n${order} ${order} ${cells.length}\n`;
  const lines = cells.map(([row, column, entry]) => `${row + 1} ${column + 1} ${text(entry)}\n`);
  writeFileSync(path, head + lines.join(""));
}

/**
 * Saves a file's absolute values times their scaling factors, as another program would. The sums
 * are then 1 only up to rounding, so `decompose` has to repair them.
 */
export function writeScaled(path: string, source: string): void {
  const given = absolute(readMatrixMarket(readFileSync(source, "utf8"), console.error));
  const { scaling } = scaleGiven(given);
  const entries = nearestDoubles(given);
  if (!scaling || !entries || scaling.dropped > 0) {
    throw new Error(`${source} has entries that lie on no permutation, so factors can't scale it`);
  }
  const { order, cells } = withEntries(
    { order: given.height, rowStart: given.rowStart, columns: given.columns },
    (cell, row) =>
      entries[cell] * Number(scaling.rows[row]) * Number(scaling.columns[given.columns[cell]]),
  );
  writeShape(path, { order, cells: [...cells].sort((a, b) => a[1] - b[1]) });
}

function withEntries(support: Support, entryAt: (cell: number, row: number) => number): Shape {
  const { order, rowStart, columns } = support;
  const cells: [number, number, number][] = [];
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      cells.push([row, columns[cell], entryAt(cell, row)]);
    }
  }
  return { order, cells };
}
