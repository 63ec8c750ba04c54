/** Three columns may be a matrix with three columns, or an edge list. This tells which. */
import { InputError } from "../../../core/input-error.js";
import { Refusal, type Remedy } from "../../../matrix/advice/remedy.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import type { Note, ReadOptions } from "../../../matrix/given/read-options.js";
import {
  areWords,
  extentOf,
  isNumeric,
  isText,
  looksBalanced,
  quotedRow,
  roughValue,
  type TableRow,
} from "../cell.js";
import { expectsBalance } from "../evidence.js";
import { noteSkipped } from "../table-block.js";
import { readTable } from "../table.js";
import { type EdgeColumns, edgeColumnsOf } from "./edge-columns.js";
import { EdgeList } from "./edge-list.js";

const DOUBT = "the three columns may be a matrix, or a list of its entries (row, column, value)";

const REMEDIES: Remedy[] = [
  { options: { edges: true }, effect: "reads each line as a row, a column and their entry" },
  { options: { edges: false }, effect: "reads the three columns as a matrix" },
];

/** Reads the cells of a text or a sheet, as an edge list if they are one and otherwise as a table. */
export function readTableOrList(rows: readonly TableRow[], options: ReadOptions, note: Note) {
  return listIn(rows, options, note) ?? readTable(rows, options, note);
}

/** The matrix of the rows if they are an edge list, and otherwise nothing. */
export function listIn(
  rows: readonly TableRow[],
  options: ReadOptions,
  note: Note,
): FoundMatrix | undefined {
  const isDeclared = options.edges === true;
  if (options.edges === false || (options.labels !== undefined && !isDeclared)) return undefined;
  const columns = edgeColumnsOf(rows, isDeclared, options.header);
  if (!columns) {
    if (!isDeclared) return undefined;
    throw new InputError("an edge list has a row, a column and their entry on each line");
  }
  const { edges, misfit } = columns;
  if (columns.hasCorner && !isDeclared) return undefined;
  const isPlain = isDeclared || columns.isHeaded || areWords(edges.map(({ target }) => target));
  if (misfit && !isPlain) return undefined;
  if (misfit) {
    throw new InputError(
      `line ${misfit.line}: ${quotedRow(misfit)} is not a row, a column and a number`,
    );
  }

  const list = new EdgeList(edges);
  if (!isDeclared && !isList(list, columns, isPlain, rows, options, note)) return undefined;
  noteSkipped(columns.skipped, note);
  if (columns.heading && !columns.isHeaded) {
    note(`line ${columns.heading.line} was read as a header: ${quotedRow(columns.heading)}`);
  }
  if (columns.isPattern) note("the list has no weights, so each was read as 1");
  return list.toMatrix(options, note);
}

/**
 * Decides for a list or a table, and refuses rows that may well be either.
 *
 * @param isPlain whether the header, or words in the second column, speak for a list.
 */
function isList(
  list: EdgeList,
  { edges, heading, isHeaded, isPattern }: EdgeColumns,
  isPlain: boolean,
  rows: readonly TableRow[],
  options: ReadOptions,
  note: Note,
): boolean {
  const { sources, targets } = list;
  const asTable = () => {
    note(`${DOUBT}; they were read as a matrix, and --edges reads them as a list`);
    return false;
  };
  // "source, target, weight" settles it, while "i, j, k" may well name the columns of a matrix.
  if (isHeaded && !isPattern && heading?.cells.some((cell) => String(cell).length > 2)) return true;
  if (isBalancedTable(rows)) {
    const mayBeList =
      sources.numbers && targets.numbers && list.looksBalanced() && edges.length > 2;
    return mayBeList || isPlain ? asTable() : false;
  }
  if (isPlain) return true;
  const hasEnds = targets.numbers && (sources.numbers ?? sources.cells.every(isText));
  if (!hasEnds || edges.length < 2) return false;

  // Up to three lines can make a square table with a slip in it, so they are never taken unasked.
  const [isBalanced, isLong, hasRepeats] = [
    list.looksBalanced(),
    edges.length > 3,
    list.hasRepeats(),
  ];
  if (isBalanced && isLong && !hasRepeats) return true;
  const repeatsEnds = Math.max(sources.cells.length, targets.cells.length) < edges.length;
  const isPossible = isLong && repeatsEnds && !hasRepeats;
  if ((isPossible && isTypical(list)) || (isBalanced && expectsBalance(options))) {
    throw new Refusal(DOUBT, REMEDIES);
  }
  return isPossible && !expectsBalance(options) ? asTable() : false;
}

/** Whether lines that could be edges have traits that a matrix would have only by chance. */
function isTypical({ edges, sources, targets }: EdgeList): boolean {
  if (!sources.numbers || edges.some(({ weight }) => roughValue(weight) % 1 !== 0)) return true;
  const isGapless = [sources, targets].every(({ numbers = [] }) =>
    numbers.every((number) => number <= numbers.length),
  );
  const isSorted = (["source", "target"] as const).some((end) =>
    edges.every(
      (edge, index) => index === 0 || roughValue(edges[index - 1][end]) <= roughValue(edge[end]),
    ),
  );
  return isSorted ? isGapless || edges.length >= 8 : isGapless && edges.length >= 8;
}

/** Whether the numbers make a small balanced table, perhaps beside a row or a column of names. */
function isBalancedTable(rows: readonly TableRow[]): boolean {
  if (rows.length > 20) return false;
  const numeric = rows
    .filter(({ cells }) => cells.slice(0, extentOf(cells)).slice(-2).filter(isNumeric).length === 2)
    .map(({ cells }) => cells.slice(0, extentOf(cells)));
  const mayHaveHeader = new Set(numeric[0]).size === numeric[0]?.length;
  return [numeric, mayHaveHeader ? numeric.slice(1) : []].some(
    (body) =>
      body.length > 1 &&
      looksBalanced(body.map((cells) => cells.slice(-body.length))) &&
      body[0].filter(isNumeric).length <= body.length + 1,
  );
}
