import { at, InputError, quoted } from "../../core/input-error.js";
import { Entries } from "../../matrix/given/entries.js";
import type { FoundMatrix } from "../../matrix/given/given-matrix.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import { CellNumbers } from "./cell-numbers.js";
import {
  type Cell,
  countsFrom,
  extentOf,
  looksBalanced,
  namesTotal,
  type TableRow,
} from "./cell.js";
import { labelsFrom } from "./labels.js";
import { fillRow, ragged } from "../../matrix/given/nested-rows.js";
import { findBlock } from "./table-block.js";
import { withOneLabel, withoutRemarks } from "./table-labels.js";
import { findNames } from "./table-names.js";

/** Reads the matrix in the cells of a text or a sheet, with its labels. */
export function readTable(
  table: readonly TableRow[],
  options: ReadOptions,
  note: Note,
): FoundMatrix {
  const joined = options.labels === false ? table : withOneLabel(table, note);
  const block = findBlock(withoutRemarks(joined, note), options, note);
  const { header, labels } = findNames(block, options, note);
  const heading = header ? block.rows[0].cells : block.heading;
  let rows = block.rows.slice(header ? 1 : 0);
  let left = labels ? 1 : 0;
  let right = rightEdge(rows, heading, left);

  const cornerless = labels && heading && heading[0] !== "" && extentOf(heading) === right - 1;
  let columnNames = heading?.slice(cornerless ? 0 : left, cornerless ? right - 1 : right);
  if (columnNames && columnNames.length !== right - left) {
    note(
      `the header was skipped, as it has ${columnNames.length} names for ${right - left} columns`,
    );
    columnNames = undefined;
  }
  if (labels && namesTotal(rows.at(-1)?.cells[0])) {
    note(`the last row, ${quoted(String(rows.at(-1)?.cells[0]))}, was skipped`);
    rows = rows.slice(0, -1);
  }
  if (columnNames && namesTotal(columnNames.at(-1))) {
    note(`the last column, ${quoted(String(columnNames.at(-1)))}, was skipped`);
    columnNames = columnNames.slice(0, -1);
    right--;
  }
  if (labels && rows.length > 1 && namesTotal(rows[0].cells[0])) {
    note(`the first row, ${quoted(String(rows[0].cells[0]))}, was skipped`);
    rows = rows.slice(1);
  }
  if (columnNames && columnNames.length > 1 && namesTotal(columnNames[0])) {
    note(`the first column, ${quoted(String(columnNames[0]))}, was skipped`);
    columnNames = columnNames.slice(1);
    left++;
  }
  const total = [...(columnNames ?? []), ...(labels ? rows.map(({ cells }) => cells[0]) : [])].find(
    namesTotal,
  );
  if (total)
    note(`${quoted(String(total))} is not at an edge, so it was read as part of the matrix`);
  const rowNames = labels ? rows.map(({ cells }) => cells[0]) : undefined;
  refuseCode(rowNames ?? []);
  const rowLabels = rowNames && labelsFrom(rowNames, "row", note);
  const columnLabels = columnNames && labelsFrom(columnNames, "column", note);
  const named = [rowLabels, columnLabels].some((names) => names && !countsFrom(0, names));
  const body = rows.map(({ line, cells }) => ({ line, cells: cells.slice(left, right) }));
  return {
    rowLabels: named ? rowLabels : undefined,
    columnLabels: named ? columnLabels : undefined,
    read: () => readNumbers(body, right - left, options, note),
  };
}

/** Split at its commas, `[0.5, 0.3, 0.2],` would seem to be a label, a number and a remark. */
function refuseCode(rowNames: readonly Cell[]): void {
  const broken = rowNames.filter((name) => /[[({]\s*[-+]?\.?\d[-+\d./e]*$/.test(String(name)));
  if (2 * broken.length <= rowNames.length) return;
  throw new InputError(
    `${quoted(String(broken[0]))} looks like part of a program; keep only the array and its brackets`,
  );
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
  const cells = rows.map((row) => row.cells);
  const numbers = new CellNumbers(cells, (mark) => looksBalanced(cells, mark), options, note);
  const entries = new Entries(rows.length, width);
  rows.forEach(({ line, cells }, row) => {
    const fill = () => fillRow(entries, row, (column) => numbers.valueOf(cells[column]));
    if (line === row + 1) fill();
    else at(`line ${line}`, fill);
  });
  numbers.noteBlanks();
  return entries.finish();
}
