import { at, InputError, quoted } from "../../core/input-error.js";
import { Entries } from "../../matrix/given/entries.js";
import type { FoundMatrix } from "../../matrix/given/given-matrix.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import {
  type Cell,
  countsFrom,
  type DecimalMark,
  isBlank,
  isNumeric,
  isText,
  looksBalanced,
  type TableRow,
  underMark,
} from "./cell.js";
import { fillRow, ragged } from "../../matrix/given/nested-rows.js";
import { extentOf, findBlock } from "./table-block.js";
import { findNames } from "./table-names.js";

const MARKS: readonly DecimalMark[] = ["point", "comma"];
const TOTAL = /^(?:(?:grand|row|column) )?(?:totals?|sums?):?$/i;

/** Reads the matrix in the cells of a text or a sheet, with its labels. */
export function readTable(
  table: readonly TableRow[],
  options: ReadOptions,
  note: Note,
): FoundMatrix {
  const block = findBlock(withoutRemarks(table, note), options, note);
  const { header, labels } = findNames(block, options, note);
  const heading = header ? block.rows[0].cells : block.heading;
  let rows = block.rows.slice(header ? 1 : 0);
  const left = labels ? 1 : 0;
  let right = rightEdge(rows, heading, left);

  const cornerless = labels && heading && heading[0] !== "" && extentOf(heading) === right - 1;
  let columnNames = heading?.slice(cornerless ? 0 : left, cornerless ? right - 1 : right);
  if (columnNames?.length !== right - left) columnNames = undefined;
  if (labels && TOTAL.test(String(rows.at(-1)?.cells[0]))) {
    note(`the last row, ${quoted(String(rows.at(-1)?.cells[0]))}, was skipped`);
    rows = rows.slice(0, -1);
  }
  if (columnNames && TOTAL.test(String(columnNames.at(-1)))) {
    note(`the last column, ${quoted(String(columnNames.at(-1)))}, was skipped`);
    columnNames = columnNames.slice(0, -1);
    right--;
  }
  const rowNames = labels ? rows.map(({ cells }) => cells[0]) : undefined;
  const named = [rowNames, columnNames].some((names) => names && !countsFrom(0, names));
  const body = rows.map(({ line, cells }) => ({ line, cells: cells.slice(left, right) }));
  return {
    rowLabels: named ? rowNames?.map(String) : undefined,
    columnLabels: named ? columnNames?.map(String) : undefined,
    read: () => readNumbers(body, right - left, options, note),
  };
}

/** Columns of words after the numbers are remarks, or the labels if there are none before. */
function withoutRemarks(table: readonly TableRow[], note: Note): readonly TableRow[] {
  const data = table.filter(({ cells }) => isNumeric(cells[0]) || isNumeric(cells[1]));
  const column = (index: number) => data.map(({ cells }) => cells[index]);
  const width = data.reduce((most, { cells }) => Math.max(most, extentOf(cells)), 0);
  let end = width;
  while (end > 1 && width - end < 20 && !column(end - 1).some(isNumeric)) end--;
  // A single word among empty cells may be a slip, and is refused later.
  while (end < width && column(end).filter(isText).length < 2) end++;
  if (end === width) return table;
  const asLabels = !column(0).some(isText) && column(end).every(isText);
  note(`column ${end + 1} has only words, and ${asLabels ? "gives the labels" : "was skipped"}`);
  return table.map(({ line, cells }) => ({
    line,
    cells: [...(asLabels ? cells.slice(end, end + 1) : []), ...cells.slice(0, end)],
  }));
}

/** Where the rows end. A separator after that is ignored, and a row that stops short is refused. */
function rightEdge(rows: readonly TableRow[], heading: readonly Cell[] = [], left: number): number {
  const right = rows.reduce((most, { cells }) => Math.max(most, extentOf(cells)), left);
  const short = rows.filter(({ cells }) => cells.length < right);
  if (short.length === 0) {
    const allReach = rows.every(({ cells }) => cells.length >= extentOf(heading));
    return allReach ? Math.max(right, extentOf(heading)) : right;
  }
  const long = rows.find(({ cells }) => extentOf(cells) === right) ?? rows[0];
  const [odd, usual] = 2 * short.length > rows.length ? [long, short[0]] : [short[0], long];
  const lengthOf = ({ cells }: TableRow) => Math.min(cells.length, right) - left;
  const { message } = ragged(
    rows.indexOf(odd),
    lengthOf(odd),
    rows.indexOf(usual),
    lengthOf(usual),
  );
  throw new InputError(`line ${odd.line}: ${message}`);
}

function readNumbers(rows: readonly TableRow[], width: number, options: ReadOptions, note: Note) {
  const mark = options.decimal ?? findDecimalMark(rows, options, note);
  const entries = new Entries(rows.length, width);
  let blanks = 0;
  const valueOf = (cell: Cell) => {
    if (cell === "0") return 0;
    if (isBlank(cell)) return (blanks++, 0);
    const value = underMark(cell, mark);
    if (value !== undefined) return value;
    const fitsOther = underMark(cell, mark === "point" ? "comma" : "point") !== undefined;
    const hint = fitsOther ? ` with a decimal ${mark}; see --decimal` : "";
    throw new InputError(`${quoted(String(cell))} is not a number${hint}`);
  };
  rows.forEach(({ line, cells }, row) => {
    const fill = () => fillRow(entries, row, (column) => valueOf(cells[column]));
    if (line === row + 1) fill();
    else at(`line ${line}`, fill);
  });
  if (blanks > 0) note(`${blanks} empty ${blanks === 1 ? "cell was" : "cells were"} read as zero`);
  return entries.finish();
}

/** The first number that fits only one mark settles it. "1,234" fits both. */
function findDecimalMark(rows: readonly TableRow[], options: ReadOptions, note: Note): DecimalMark {
  let doubtful: string | undefined;
  for (const { cells } of rows) {
    for (const cell of cells) {
      if (typeof cell === "number" || !(cell.includes(".") || cell.includes(","))) continue;
      const [point, comma] = [underMark(cell, "point"), underMark(cell, "comma")];
      if (point !== undefined && comma !== undefined) doubtful ??= cell;
      else if (point !== undefined || comma !== undefined) return point ? "point" : "comma";
    }
  }
  if (doubtful === undefined) return "point";
  const reading = (mark: DecimalMark) => `${underMark(doubtful, mark)} (--decimal ${mark})`;
  const doubt = `${quoted(doubtful)} may be ${reading("point")} or ${reading("comma")}`;
  const cells = rows.map((row) => row.cells);
  const balancing = MARKS.filter((mark) => !options.pad && looksBalanced(cells, mark));
  // A point is a decimal point, except in what a spreadsheet writes in a locale that groups with it.
  const isPoint = doubtful.includes(".") && options.delimiter !== ";";
  if (isPoint && options.delimiter !== "\t") return "point";
  if (balancing.length === 1) {
    note(
      `${quoted(doubtful)} was read as ${reading(balancing[0])}, as only that balances the matrix`,
    );
    return balancing[0];
  }
  if (!isPoint) throw new InputError(doubt);
  note(`${doubt}, and was read as the first`);
  return "point";
}
