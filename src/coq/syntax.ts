import type Fraction from "fraction.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { InputError } from "../core/input-error.js";

/** The model's matrices are dense and its indices unary, so Coq is slow long before this order. */
export const MAX_COQ_ORDER = 500;

/** A rational literal. Only digits reach the file, so no input can add a command to it. */
function coqNumber({ s, n, d }: Fraction): string {
  return d === 1n ? `${s * n}` : `${s * n}#${d}`;
}

/** A `list (list Q)`, a row a line, with the columns aligned. */
export function coqRows(matrix: BalancedMatrix): string {
  if (matrix.order > MAX_COQ_ORDER) {
    throw new InputError(`the order is ${matrix.order}, and the most for Coq is ${MAX_COQ_ORDER}`);
  }
  const rows = toRows(matrix).map((row) => row.map(coqNumber));
  const widths = rows.map((_, column) => widest(rows.map((row) => row[column])));
  return lines(rows.map((row) => inline(row.map((text, at) => text.padStart(widths[at])))));
}

/** A `list term`, a term a line. The terms need not be valid: that is for Coq to say. */
export function coqTerms(terms: readonly Term[]): string {
  const coefficients = terms.map(({ coefficient }) => coqNumber(coefficient));
  const width = widest(coefficients);
  return lines(
    terms.map(({ permutation }, step) => {
      const row = permutation.findIndex(
        (at) => !Number.isInteger(at) || at < 0 || at > MAX_COQ_ORDER,
      );
      if (row >= 0) throw new InputError(`term ${step + 1}: row ${row + 1} has no column index`);
      return `${coefficients[step].padStart(width)} times ${inline(permutation)}`;
    }),
  );
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, text.length), 0);
}

function inline(items: readonly (string | number)[]): string {
  return `[${items.join("; ")}]`;
}

function lines(items: readonly string[]): string {
  return `  [ ${items.join(";\n    ")} ]`;
}
