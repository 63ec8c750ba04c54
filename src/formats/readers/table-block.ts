import { InputError, quoted } from "../../core/input-error.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import {
  type Cell,
  countsFrom,
  extentOf,
  filledRows,
  indentOf,
  isBlank,
  isFigure,
  isNumeric,
  isText,
  quotedRow,
  type TableRow,
} from "./cell.js";
import { expectsBalance } from "./evidence.js";
import { namesOfColumns } from "./table-labels.js";
import { elided } from "../../matrix/given/nested-rows.js";

/** The part of a table that holds a matrix: its rows, and a row of words above them, if any. */
export interface Block {
  readonly heading?: readonly Cell[];
  readonly rows: readonly TableRow[];
}

/** Finds the block between the titles above it, the remarks below it and the empty margins. */
export function findBlock(table: readonly TableRow[], options: ReadOptions, note: Note): Block {
  const rows = withoutMargins(table, options, note);
  for (const { cells } of rows) refuseAbridged(cells);
  const numeric = rows.find(({ cells }) => cells.some(isNumeric));
  if (!numeric) throw new InputError(rows.length ? "no numbers were found" : "the matrix is empty");

  // The last row of numbers shows what a row looks like.
  let end = rows.findLastIndex(({ cells }) => !isWords(cells)) + 1;
  if (end === 0) throw notARow(numeric);
  const last = rows[end - 1].cells;
  let start = 0;
  while (start < end - 1 && isAboveData(rows[start].cells, last, end - start - 1)) start++;
  const heading =
    options.header === false
      ? -1
      : headingIndex(rows.slice(0, start), rows.slice(start, end), options);

  // Where the matrix need not be balanced, a name beside empty cells is a row of zeros.
  const isZeroRow = ({ cells }: TableRow) =>
    !expectsBalance(options) &&
    isText(last[0]) &&
    cells.length >= last.length &&
    cells.slice(1).every(isBlank);
  while (end < rows.length && isZeroRow(rows[end])) end++;
  while (heading >= 0 && start > heading + 1 && isZeroRow(rows[start - 1])) start--;

  const names = heading < 0 ? undefined : namesOfColumns(rows.slice(0, heading + 1));
  const isHeading = (index: number) => index <= heading && index > heading - (names?.lines ?? 0);
  noteSkipped(
    rows.filter((_, index) => !isHeading(index) && (index < start || index >= end)),
    note,
  );
  const body = rows.slice(start, end);
  // A printed DataFrame has the name of its index on a line of its own, under the header.
  if (
    body[0].cells.length < last.length &&
    body[1]?.cells.length === 1 &&
    isText(body[1].cells[0])
  ) {
    body.splice(1, 1);
  }
  return { heading: names?.cells, rows: body };
}

function withoutMargins(table: readonly TableRow[], options: ReadOptions, note: Note) {
  const rows = filledRows(table);
  const margin = rows.reduce((least, { cells }) => Math.min(least, indentOf(cells)), Infinity);
  if (!expectsBalance(options) && (margin > 0 || rows.length < table.length)) {
    note("rows or columns with only empty cells were skipped; write a 0 in one to keep it");
  }
  return margin ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) })) : rows;
}

/** Which of the rows above the numbers names their columns, or -1. */
function headingIndex(above: TableRow[], body: TableRow[], options: ReadOptions): number {
  const last = body[body.length - 1].cells;
  const column = body.map(({ cells }) => cells[0]);
  const labelled =
    options.labels ?? (isText(last[0]) || body.length === last.length - 1 || countsFrom(0, column));
  const fits = ({ cells }: TableRow) => fitsAsHeading(cells, last, labelled);
  // There may be a row of names and a row of units. The names differ from each other.
  const varied = above.findLastIndex(
    (row) => fits(row) && new Set(row.cells.filter(isText).map(String)).size > 1,
  );
  return varied >= 0 ? varied : above.findLastIndex(fits);
}

/** Says which lines were left out. */
export function noteSkipped(rows: readonly TableRow[], note: Note): void {
  for (const row of rows.slice(0, 5)) {
    note(`line ${row.line} is not part of the matrix and was skipped: ${quotedRow(row)}`);
  }
  if (rows.length > 5) note(`${rows.length - 5} more lines of text were skipped`);
}

function notARow({ line, cells }: TableRow): InputError {
  const word = String(cells.findLast(isText));
  return new InputError(`line ${line}: ${quoted(word)} is not a number`);
}

/** Refuses printouts that hide entries, or that show them scaled or in several panels. */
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

/** Whether a row is prose or names, and not a row of numbers with a slip in it. */
function isWords([first, ...rest]: readonly Cell[]): boolean {
  const words = rest.filter(isText).length;
  const isNumber = words === 0 ? isNumeric : isFigure;
  if (isNumber(first)) return false;
  const numbers = rest.filter(isNumber).length;
  if (numbers === 0) return words > 0 || isText(first);
  return words >= numbers && words > 1;
}

/** Whether a row comes before the numbers, given their last row and how many rows lie below it. */
function isAboveData(cells: readonly Cell[], last: readonly Cell[], below: number): boolean {
  if (isWords(cells) || !cells.some(isNumeric)) return true;
  const extent = extentOf(cells);
  // Many programs first write a line that states the size.
  const statesSize = extent <= 2 && cells.slice(0, extent).every((cell) => cell === String(below));
  if (statesSize && cells.length < extentOf(last)) return true;
  // A title such as "Table 1", or a header such as "Room 1 Room 2", may be split at its spaces.
  if (!isText(cells[0])) return false;
  if (isText(last[0])) return cells.length < extentOf(last) - 1 || cells.filter(isText).length > 2;
  return extent !== extentOf(last) || cells.filter(isText).length > 1;
}

/** A heading has a name for each column, with or without one over the labels. */
function fitsAsHeading(cells: readonly Cell[], last: readonly Cell[], labelled: boolean): boolean {
  const extent = extentOf(cells);
  if (extent < extentOf(last) - 1 || extent > last.length || !cells.some(isText)) return false;
  const introduces = (index: number) => /[:=]$/.test(String(cells[index]));
  if (introduces(extent - 1) && !introduces(extent - 2)) return false;
  const names = cells.slice(0, extent).filter((cell) => cell !== "").length;
  if (extent >= extentOf(last)) return names >= extent - 1 && (extent > 1 || last.length === 1);
  return labelled && names === extent && cells.length < last.length && extent > 1;
}
