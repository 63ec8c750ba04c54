import { exactText } from "../../core/exact.js";
import { identity } from "../../matrix/permutation.js";
import { decimalText } from "../decimal-text.js";
import type { StreamedResult } from "./result.js";

/** A line for each term: its coefficient, and under each row's name the column that it takes. */
export function* csvLines(results: readonly StreamedResult[]): Generator<string> {
  const hasIds = results.some(({ id }) => id !== undefined);
  const order = results.reduce((most, { matrix }) => Math.max(most, matrix.order), 0);
  const rows = (results.length === 1 && results[0].labels?.rows.map(textCell)) || identity(order);
  yield [...(hasIds ? ["id"] : []), "coefficient", ...rows].join(",");
  for (const { id = "", labels, matrix, terms } of results) {
    const names = results.length === 1 ? labels?.columns.map(textCell) : undefined;
    const start = hasIds ? `${textCell(id)},` : "";
    for (const { coefficient, permutation } of terms) {
      const columns = names ? permutation.map((column) => names[column]) : permutation;
      const weight = decimalText(coefficient) ?? exactText(coefficient);
      yield `${start}${weight},${columns.join(",")}${",".repeat(order - matrix.order)}`;
    }
  }
}

/** A spreadsheet would run a cell that starts like a formula, and a terminal would obey controls. */
export function textCell(text: string): string {
  const plain = text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ");
  // Some locales split a CSV file at semicolons, which then start cells too.
  const inert = plain.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]|^[\s#%]|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
