import type { Comparison, Totals } from "../../compare/comparison.js";
import { textCell } from "../../formats/writers/csv.js";
import { counted, printable, table } from "./layout.js";

/** Of the reasons for missing counts, so many are shown for each column. JSON has them all. */
const REASONS_SHOWN = 3;

/** The heading and the lines of a comparison: one for each matrix or, of several files, each file. */
export function comparisonLines({ columns, rows, files }: Comparison, byFile: boolean): string[][] {
  const counts = ({ lowerBound, terms }: Pick<Totals, "lowerBound" | "terms">) =>
    [lowerBound, ...columns.map((name) => terms[name] ?? "–")].map(String);
  const lines = byFile
    ? files.map((totals) => [totals.file, `${totals.matrices}`, ...counts(totals)])
    : rows.map((row) => [row.id, `${row.order}`, ...counts(row)]);
  return [
    [...(byFile ? ["file", "matrices"] : ["matrix", "size"]), "lower bound", ...columns],
    ...lines,
  ];
}

/** The totals and the wins, to stand under those lines. */
export function summaryLines({ columns, totals }: Comparison): string[][] {
  const each = (figures: Totals["terms"]) => columns.map((name) => `${figures[name] ?? "–"}`);
  return [
    ["total", "", `${totals.lowerBound}`, ...each(totals.terms)],
    ["wins, with ties", "", "", ...each(totals.wins)],
    ["wins alone", "", "", ...each(totals.soleWins)],
  ];
}

/** What was verified and how, and why any count is missing. */
export function comparisonRemarks(comparison: Comparison): string[] {
  const { columns, rows, quoted, tolerances, complete } = comparison;
  const exceptions = [
    ...quoted.map((name) => `The ${name} counts are quoted, and not verified.`),
    ...Object.entries(tolerances).map(
      ([name, share]) =>
        `Some terms of ${name} are rounded, and add up to within ${share} of a row's sum.`,
    ),
  ];
  const reasons = columns.flatMap((name) => {
    const lacking = rows.filter((row) => row.terms[name] === null);
    const more = lacking.length - REASONS_SHOWN;
    return [
      ...lacking
        .slice(0, REASONS_SHOWN)
        .map((row) => `No count for ${name} on ${row.id}: ${row.missing[name]}`),
      ...(more > 0
        ? [`No count for ${name} on ${counted(more, "more matrix", "more matrices")}.`]
        : []),
    ];
  });
  return [
    ...exceptions,
    `Every ${exceptions[0] ? "other " : ""}count is of terms that were verified to add up to the matrix exactly.`,
    ...reasons,
    ...(complete ? [] : [`Stopped early, after ${counted(rows.length, "matrix", "matrices")}.`]),
  ];
}

export function comparisonText(comparison: Comparison, byFile: boolean): string {
  const lines = [...comparisonLines(comparison, byFile), [], ...summaryLines(comparison)];
  const cells = lines.map((line) => line.map(printable));
  return `${table(cells, "lr")}\n\n${comparisonRemarks(comparison).map(printable).join("\n")}`;
}

/** A line for each matrix. A missing count is an empty cell. */
export function comparisonCsv({ columns, rows }: Comparison): string {
  const header = ["id", "file", "order", "lowerBound", ...columns].map(textCell);
  const lines = rows.map(({ id, file, order, lowerBound, terms }) => [
    ...[textCell(id), textCell(file), order, lowerBound],
    ...columns.map((name) => terms[name] ?? ""),
  ]);
  return [header, ...lines].map((cells) => cells.join(",")).join("\n");
}
