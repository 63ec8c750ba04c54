/**
 * The public ways to look at a matrix. They take plain rows and check their arguments, which the
 * inner loops that use balanced-matrix.ts directly have no time for.
 */
import type Fraction from "fraction.js";
import { wholeNumberFrom } from "../core/input-error.js";
import * as exact from "./balanced-matrix.js";
import { type MatrixLike, toMatrix } from "./matrix-like.js";

/** The entry at a position, counting from 0. A position outside the matrix holds zero. */
export function entry(matrix: MatrixLike, row: number, column: number): Fraction {
  wholeNumberFrom("row", row, -Infinity);
  wholeNumberFrom("column", column, -Infinity);
  return exact.entry(toMatrix(matrix), row, column);
}

/** Whether nothing is left of a matrix from which terms were subtracted. */
export function isZero(matrix: MatrixLike): boolean {
  return exact.isZero(toMatrix(matrix));
}

/** Every entry, zeros included, row by row. */
export function toRows(matrix: MatrixLike): Fraction[][] {
  return exact.toRows(toMatrix(matrix));
}

/** The rows as exact strings, the form that JSON output uses; {@link balancedMatrix} reads it. */
export function matrixToJson(matrix: MatrixLike): string[][] {
  return exact.matrixToJson(toMatrix(matrix));
}
