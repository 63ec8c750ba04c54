import { exactText, toDouble } from "../../core/exact.js";
import { decimalText } from "../decimal-text.js";
import type { Note } from "../../matrix/given/read-options.js";
import type { StreamedResult } from "./result.js";

/** The k terms of an order-n matrix, stacked into one kn by n matrix in coordinate form. */
export function* matrixMarketLines(
  { matrix, terms }: StreamedResult,
  note: Note,
): Generator<string> {
  const { order } = matrix;
  // The header depends on all the coefficients, so the terms are read twice.
  const coefficients = Array.from(terms, ({ coefficient }) => coefficient);
  const decimals = coefficients.map(decimalText);
  const whole = coefficients.every((coefficient) => coefficient.d === 1n);
  yield `%%MatrixMarket matrix coordinate ${whole ? "integer" : "real"} general`;
  yield `% Each block of ${order} rows is one term: a permutation matrix times its coefficient.`;
  if (decimals.includes(undefined)) {
    note("Matrix Market has no fractions: entries are rounded, and a comment has the exact values");
    for (const [index, coefficient] of coefficients.entries()) {
      yield `% coefficient ${index + 1} is exactly ${exactText(coefficient)}`;
    }
  }
  yield `${decimals.length * order} ${order} ${decimals.length * order}`;
  let index = 0;
  for (const { coefficient, permutation } of terms) {
    const value = decimals[index] ?? toDouble(coefficient);
    const line = (column: number, row: number) =>
      `${index * order + row + 1} ${column + 1} ${value}`;
    yield permutation.map(line).join("\n");
    index++;
  }
}
