import { Refusal, type Remedy } from "../../matrix/advice/remedy.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import {
  areWords,
  type Cell,
  countsFrom,
  extentOf,
  isFigure,
  isNumeric,
  isText,
  looksBalanced,
  roughValue,
  StyledCell,
} from "./cell.js";
import { expectsBalance } from "./evidence.js";
import type { Block } from "./table-block.js";

type Cells = readonly Cell[];

const HEADER = {
  doubt: "the first row may name the columns or be data",
  taken: "the first row was read as a header; --no-header reads it as data",
  left: "the first row was read as data; --header reads it as the names of the columns",
  remedies: [
    { options: { header: true }, effect: "reads the first row as the names of the columns" },
    { options: { header: false }, effect: "reads the first row as data" },
  ] as Remedy[],
};
const LABELS: typeof HEADER = {
  doubt: "the first column may name the rows or be data",
  taken: "the first column was read as labels; --no-labels reads it as data",
  left: "the first column was read as data; --labels reads it as the names of the rows",
  remedies: [
    { options: { labels: true }, effect: "reads the first column as the names of the rows" },
    { options: { labels: false }, effect: "reads the first column as data" },
  ],
};

/**
 * Tells whether a block's first row is a header, and whether its first column is labels. Words
 * are names. Numbers are names only on evidence: pandas' count from 0, an empty corner, or a
 * matrix that is balanced only without them. Where the matrix need not be balanced, any reading
 * would do, so balance shows nothing.
 */
export function findNames({ heading, rows: lines }: Block, options: ReadOptions, note: Note) {
  const width = lines.reduce((most, { cells }) => Math.max(most, extentOf(cells)), 0);
  const rows = lines.map(({ cells }) => (cells.length > width ? cells.slice(0, width) : cells));
  const column = rows.map((cells) => cells[0]);
  let labels = options.labels ?? (areWords(column) || undefined);
  let header = heading ? false : options.header;

  // A workbook may show the number 101 as "Room 101", while it shows the entries as numbers.
  if (!showsWords(rows.at(-1)?.at(-1))) {
    if (rows.length > 1 && width > 1 && rows[0].slice(1).every(showsWords)) header ??= true;
    if (rows.length > 1 && width > 1 && column.slice(1).every(showsWords)) labels ??= true;
  }

  const top = header ? rows[0] : heading;
  if (top) {
    if (top[0] === "" || top.length === width - 1) labels ??= true;
  } else if (header === undefined && rows.length > 1) {
    const names = rows[0].slice(1);
    const areMeasures = areDistinct(names) && looksBalanced(inner(rows, 1, 1));
    if (labels && column[0] === "" && (areNames(names) || areMeasures)) header = true;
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
function isFramed(rows: Cells[], width: number, options: ReadOptions, note: Note): boolean {
  const cornerless = rows[0].length === width - 1;
  const [corner, ...names] = cornerless ? ["", ...rows[0]] : rows[0];
  const index = rows.slice(1).map((cells) => cells[0]);
  if (isNumeric(corner)) return false;
  // Prices or times name lines too, if balance or a word in the corner speaks for it.
  const mayBeMeasures = expectsBalance(options) || isText(corner);
  const fits = (cells: Cells) => areNames(cells) || (mayBeMeasures && areDistinct(cells));
  if (!fits(names) || !fits(index)) return false;
  const isPandas = countsFrom(0, names) && countsFrom(0, index);
  // This is what `to_csv` writes. As data it could not be balanced, so it needs no note.
  if (isPandas && !cornerless) return true;
  const body = inner(rows, 1, 1);
  if (isPandas || (expectsBalance(options) && looksBalanced(body) && !looksBalanced(rows))) {
    note(HEADER.taken);
    note(LABELS.taken);
    return true;
  }
  // An empty corner is no sign in a table that leaves other zeros empty too.
  if (expectsBalance(options) || cornerless || body.some((cells) => cells.includes("")))
    return false;
  throw new Refusal("the first row and the first column may be names or data", [
    { options: { header: true, labels: true }, effect: "reads them as names" },
    { options: { header: false, labels: false }, effect: "reads them as data" },
  ]);
}

/** The first row or column of a block, and what would be left without it. */
interface Edge {
  readonly cells: Cells;
  readonly rest: Cells[];
  /** Whether the other edge is known to be names. */
  readonly besideNames: boolean;
}

/** Whether an edge of numbers is names. A doubtful one is refused. */
function isNames(edge: Edge, says: typeof HEADER, options: ReadOptions, note: Note): boolean {
  const { cells, rest, besideNames } = edge;
  if (!areDistinct(cells)) return false;
  const areWhole = areNames(cells);
  const leavesSquare = rest.length === rest[0]?.length;
  const isPandas = countsFrom(0, cells);
  if (!expectsBalance(options)) {
    if (!areWhole) return false;
    if (isPandas && leavesSquare) throw new Refusal(says.doubt, says.remedies);
    const amidFractions = rest.some((row) => row.some((cell) => roughValue(cell) % 1 !== 0));
    if (isPandas || countsFrom(1, cells) || amidFractions) note(says.left);
    return false;
  }
  if (!leavesSquare || !(isPandas || looksBalanced(rest))) return false;
  const standsOut = Math.abs(sumOf(cells) / sumOf(rest[0]) - 1) > 0.1;
  if (!areWhole && !standsOut) return false;
  if (!isPandas && !(areWhole && standsOut && (besideNames || countsFrom(1, cells)))) {
    throw new Refusal(`the matrix is not square: ${says.doubt}`, says.remedies);
  }
  note(says.taken);
  return true;
}

function showsWords(cell: Cell | undefined): boolean {
  return cell instanceof StyledCell && /^\p{L}{2}.*\d$/u.test(cell.show(() => undefined));
}

/** Whether cells could be names: whole numbers, all different. */
function areNames(cells: Cells): boolean {
  const whole = cells.length > 0 && cells.every((cell) => /^\d+$/.test(String(cell)));
  return whole && new Set(cells.map(String)).size === cells.length;
}

/** Whether there are several cells, each with a number of its own. */
function areDistinct(cells: Cells): boolean {
  return (
    cells.length > 1 && new Set(cells.map(String)).size === cells.length && cells.every(isFigure)
  );
}

function inner(rows: Cells[], top: number, left: number): Cells[] {
  return rows.slice(top).map((cells) => (left ? cells.slice(left) : cells));
}

function sumOf(cells: Cells): number {
  return cells.reduce((sum: number, cell) => sum + roughValue(cell), 0);
}
