import { writeFileSync } from "node:fs";
import type { BalancedMatrix } from "../../../src/matrix/balanced-matrix.js";

/** Writes an integer matrix as Matrix Market: as it is, or as doubles with line sum 1. */
export function writeMatrix(path: string, matrix: BalancedMatrix, field: "integer" | "real"): void {
  const { order, rowStart, columns, multiples, unit, lineSum } = matrix;
  const divisor = field === "real" ? Number(lineSum) : 1;
  const lines = [
    `%%MatrixMarket matrix coordinate ${field} general`,
    `${order} ${order} ${columns.length}`,
  ];
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      lines.push(`${row + 1} ${columns[cell] + 1} ${Number(multiples[cell] * unit.n) / divisor}`);
    }
  }
  writeFileSync(path, `${lines.join("\n")}\n`);
}
