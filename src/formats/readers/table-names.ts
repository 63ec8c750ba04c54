import { InputError } from "../../core/input-error.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import { type Cell, countsFrom, isNumeric, isText, looksBalanced, roughValue } from "./cell.js";
import { type Block, extentOf } from "./table-block.js";

type Cells = readonly Cell[];

const HEADER = {
  doubt: "the first row may name the columns or be data; say which with --header or --no-header",
  taken: "the first row was read as a header; --no-header reads it as data",
};
const LABELS = {
  doubt: "the first column may name the rows or be data; say which with --labels or --no-labels",
  taken: "the first column was read as labels; --no-labels reads it as data",
};

/**
 * Tells whether a block's first row is a header, and whether its first column is labels. Words
 * are names. Numbers are names only on evidence: pandas' count from 0, an empty corner, or a
 * matrix that is balanced only without them. With `pad` any reading would do, so balance shows
 * nothing.
 */
export function findNames({ heading, rows: lines }: Block, options: ReadOptions, note: Note) {
  const width = lines.reduce((most, { cells }) => Math.max(most, extentOf(cells)), 0);
  const rows = lines.map(({ cells }) => (cells.length > width ? cells.slice(0, width) : cells));
  const column = rows.map((cells) => cells[0]);
  const worded = column.filter(isText).length > column.filter(isNumeric).length;
  let labels = options.labels ?? (worded || undefined);
  let header = heading ? false : options.header;

  const top = header ? rows[0] : heading;
  if (top) {
    if (top[0] === "" || top.length === width - 1) labels ??= true;
  } else if (header === undefined && rows.length > 1) {
    if (labels && column[0] === "" && areNames(rows[0].slice(1))) header = true;
    if (labels === undefined && isFramed(rows, width, options, note)) header = labels = true;
  }

  if (header === undefined) {
    const left = labels ? 1 : 0;
    const edge = { cells: rows[0].slice(left), rest: inner(rows, 1, left), besideNames: !!labels };
    header = isNames(edge, HEADER, options, note);
  }
  if (labels === undefined) {
    const first = header ? 1 : 0;
    const besideNames = header || heading !== undefined;
    const edge = { cells: column.slice(first), rest: inner(rows, first, 1), besideNames };
    labels = isNames(edge, LABELS, options, note);
  }
  return { header, labels };
}

/** Whether numbers name both the columns and the rows, around a corner that is not a number. */
function isFramed(rows: Cells[], width: number, { pad }: ReadOptions, note: Note): boolean {
  const cornerless = rows[0].length === width - 1;
  const [corner, ...names] = cornerless ? ["", ...rows[0]] : rows[0];
  const index = rows.slice(1).map((cells) => cells[0]);
  if (isNumeric(corner) || !areNames(names) || !areNames(index)) return false;
  const isPandas = countsFrom(0, names) && countsFrom(0, index);
  // Read as data, the rows of what `to_csv` writes would each sum to one more than the last.
  if (isPandas && !cornerless) return true;
  const body = inner(rows, 1, 1);
  if (isPandas || (!pad && looksBalanced(body) && !looksBalanced(rows))) {
    note(HEADER.taken);
    note(LABELS.taken);
    return true;
  }
  // An empty corner is no sign in a table that leaves other zeros empty too.
  if (!pad || cornerless || body.some((cells) => cells.includes(""))) return false;
  throw new InputError(`${HEADER.doubt}, and likewise --labels or --no-labels`);
}

/** The first row or column of a block, and what would be left without it. */
interface Edge {
  readonly cells: Cells;
  readonly rest: Cells[];
  /** Whether the other edge is known to be names. */
  readonly besideNames: boolean;
}

function isNames(edge: Edge, says: typeof HEADER, { pad }: ReadOptions, note: Note): boolean {
  const { cells, rest, besideNames } = edge;
  if (cells.length < 2 || !areNames(cells)) return false;
  const leavesSquare = rest.length === rest[0]?.length;
  const isPandas = countsFrom(0, cells);
  if (pad) {
    if (isPandas && leavesSquare) throw new InputError(says.doubt);
    const amidFractions = rest.some((row) => row.some((cell) => roughValue(cell) % 1 !== 0));
    if (isPandas || countsFrom(1, cells) || amidFractions) note(`read as data: ${says.doubt}`);
    return false;
  }
  if (!leavesSquare || !(isPandas || looksBalanced(rest))) return false;
  const standsOut = Math.abs(sumOf(cells) / sumOf(rest[0]) - 1) > 0.1;
  if (!isPandas && !(standsOut && (besideNames || countsFrom(1, cells)))) {
    throw new InputError(`the matrix is not square: ${says.doubt}`);
  }
  note(says.taken);
  return true;
}

/** Whether cells could be names: whole numbers, all different. */
function areNames(cells: Cells): boolean {
  const whole = cells.length > 0 && cells.every((cell) => /^\d+$/.test(String(cell)));
  return whole && new Set(cells).size === cells.length;
}

function inner(rows: Cells[], top: number, left: number): Cells[] {
  return rows.slice(top).map((cells) => (left ? cells.slice(left) : cells));
}

function sumOf(cells: Cells): number {
  return cells.reduce((sum: number, cell) => sum + roughValue(cell), 0);
}
