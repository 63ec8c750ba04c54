import type Fraction from "fraction.js";
import { parseExact } from "../../../core/exact.js";
import { underMark } from "../../readers/cell.js";
import type { Conventions } from "../conventions.js";
import type { GivenTerms, Shape } from "../given-term.js";

/** A decomposition in a file. It is read only once its matrix is known, whose names it may use. */
export interface StatedDecomposition {
  /** The id of its matrix, in a file that names them. */
  readonly id?: string;
  readonly read: (shape: Shape) => GivenTerms;
  /** The conventions that the file's format has. */
  readonly conventions?: Conventions;
  /** The line sum that a QOBLIB solution's weights are scaled to. */
  readonly scale?: Fraction;
  /** Whether the weights are in the units of the matrix over its least common denominator. */
  readonly integerUnits?: boolean;
  /** Whether the format writes an exact decimal and a rounded one alike. */
  readonly decimalsMayBeExact?: boolean;
}

/**
 * A weight in a table, in the form that JSON would give it: a ratio stays text, which is exact,
 * and a decimal or a percentage becomes a number, which may be rounded.
 */
export function weightInCell(cell: string): Fraction | string {
  if (cell.includes("/")) return cell;
  // A weight with one comma is a decimal, though an entry such as 1,250 could be a thousand.
  const decimal = String(underMark(cell, cell.includes(".") ? "point" : "comma") ?? cell);
  return decimal.endsWith("%") ? parseExact(decimal.slice(0, -1)).div(100) : parseExact(decimal);
}
