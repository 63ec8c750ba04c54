import { InputError, quoted } from "../../matrix/input-error.js";
import type { Note, ReadOptions } from "../read-options.js";
import { type Cell, countsFrom, isBlank, isNumeric, isText, type TableRow } from "./cell.js";
import { elided } from "./nested-rows.js";

/** The part of a table that holds a matrix: its rows, and a row of words above them, if any. */
export interface Block {
  readonly heading?: readonly Cell[];
  readonly rows: readonly TableRow[];
}

/** Finds the block between the titles above it, the remarks below it and the empty margins. */
export function findBlock(table: readonly TableRow[], options: ReadOptions, note: Note): Block {
  const filled = table.filter(({ cells }) => cells.some((cell) => cell !== ""));
  for (const { cells } of filled) refuseAbridged(cells);
  if (!filled.some(({ cells }) => cells.some(isNumeric))) {
    throw new InputError(filled.length > 0 ? "no numbers were found" : "the matrix is empty");
  }
  const margin = filled.reduce((least, { cells }) => Math.min(least, indentOf(cells)), Infinity);
  const rows = margin ? filled.map((row) => ({ ...row, cells: row.cells.slice(margin) })) : filled;
  if (options.pad && (margin > 0 || filled.length < table.length)) {
    note("rows or columns with only empty cells were skipped; write a 0 in one to keep it");
  }

  let end = rows.length;
  while (end > 0 && isWords(rows[end - 1].cells)) end--;
  if (end === 0) {
    throw notARow(rows.find(({ cells }) => cells.some(isNumeric)) ?? rows[0]);
  }
  const last = rows[end - 1].cells;
  // With --pad, a name beside empty cells is a row of zeros.
  const isZeroRow = (cells: readonly Cell[]) =>
    options.pad && isText(last[0]) && cells.length >= last.length && cells.slice(1).every(isBlank);
  while (end < rows.length && isZeroRow(rows[end].cells)) end++;

  let start = 0;
  while (start < end - 1 && isAboveData(rows[start].cells, last, end - start - 1)) start++;
  const above = rows.slice(0, options.header === false ? 0 : start).map(({ cells }) => cells);
  const column = rows.slice(start, end).map(({ cells }) => cells[0]);
  const mayHaveLabels =
    options.labels ??
    (isText(last[0]) || column.length === last.length - 1 || countsFrom(0, column));
  // Of a row of names and a row of units, the names are the ones that differ.
  const named = [2, 1]
    .map((kinds) =>
      above.findLastIndex(
        (cells) =>
          fitsAsHeading(cells, last, mayHaveLabels) && new Set(cells.filter(isText)).size >= kinds,
      ),
    )
    .reduce((preferred, other) => (preferred >= 0 ? preferred : other));
  while (named >= 0 && start > named + 1 && isZeroRow(rows[start - 1].cells)) start--;

  const skipped = [
    ...rows.slice(0, start).filter((_, index) => index !== named),
    ...rows.slice(end),
  ];
  for (const { line, cells } of skipped.slice(0, 5)) {
    note(
      `line ${line} is not part of the matrix and was skipped: ${quoted(cells.join(" ").trim())}`,
    );
  }
  if (skipped.length > 5) note(`${skipped.length - 5} more lines of text were skipped`);
  // A printed DataFrame has the name of its index on a line of its own, under the header.
  const isIndexName = ({ cells }: TableRow, index: number) =>
    index === 1 && cells.length === 1 && isText(cells[0]) && rows[start].cells.length < last.length;
  const body = rows.slice(start, end).filter((row, index) => !isIndexName(row, index));
  return { heading: rows[named]?.cells, rows: body };
}

function notARow({ line, cells }: TableRow): InputError {
  const word = String(cells.findLast(isText));
  return new InputError(`line ${line}: ${quoted(word)} is not a number; see also --delimiter`);
}

/** Printouts that hide entries, or that show them scaled or in several panels. */
function refuseAbridged(cells: readonly Cell[]): void {
  if (cells.length > 1 && cells.some((cell) => cell === "..." || cell === "…" || cell === "⋮")) {
    if (cells.some(isNumeric)) throw elided();
  }
  if (cells.length > 30) return;
  const text = cells.join(" ").trim();
  if (/^1\.0e[+-]\d+ \*$|^Columns \d+ (?:through|and) \d+:?$/.test(text)) {
    throw new InputError(
      `${quoted(text)} is MATLAB's display; paste the result of mat2str instead`,
    );
  }
}

function indentOf(cells: readonly Cell[]): number {
  return cells.findIndex((cell) => cell !== "");
}

/** The length of a row without the separators that trail it. */
export function extentOf(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** Whether a row is prose or names, and not a row of numbers with a slip in it. */
function isWords([first, ...rest]: readonly Cell[]): boolean {
  if (isNumeric(first)) return false;
  const words = rest.filter(isText).length;
  const numbers = rest.filter(isNumeric).length;
  return numbers === 0
    ? words > 0 || isText(first)
    : words > numbers || (words === numbers && words > 1);
}

function isAboveData(cells: readonly Cell[], last: readonly Cell[], below: number): boolean {
  if (isWords(cells) || !cells.some(isNumeric)) return true;
  const extent = extentOf(cells);
  // A line that states the size, as many programs write first.
  const statesSize = extent <= 2 && cells.slice(0, extent).every((cell) => cell === String(below));
  if (statesSize && cells.length < extentOf(last)) return true;
  // "Table 1" or "Room 1 Room 2", split at its spaces.
  if (!isText(cells[0])) return false;
  if (isText(last[0])) return cells.length < extentOf(last) - 1 || cells.filter(isText).length > 2;
  return extent !== extentOf(last) || cells.filter(isText).length > 1;
}

/** A heading has a name for each column, with or without one over the labels. */
function fitsAsHeading(cells: readonly Cell[], last: readonly Cell[], labelled: boolean): boolean {
  const extent = extentOf(cells);
  if (extent < extentOf(last) - 1 || extent > last.length || !cells.some(isText)) return false;
  if (/[:=]$/.test(String(cells[extent - 1])) && !/[:=]$/.test(String(cells[extent - 2])))
    return false;
  const names = cells.slice(0, extent).filter((cell) => cell !== "").length;
  if (extent < extentOf(last))
    return labelled && names === extent && cells.length < last.length && extent > 1;
  return names >= extent - 1 && (extent > 1 || last.length === 1);
}
