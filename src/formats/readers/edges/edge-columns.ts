/** Finds which rows and columns of a table would be an edge list, if it is one. */
import {
  countsFrom,
  extentOf,
  filledRows,
  indentOf,
  indexIn,
  isFigure,
  isNumeric,
  isText,
  type TableRow,
} from "../cell.js";
import { type Edge, EdgeList } from "./edge-list.js";

/** The usual names for the columns of the source and of the target. */
const ENDS = [
  ["source", "target"],
  ["source", "destination"],
  ["src", "dst"],
  ["src", "dest"],
  ["from", "to"],
  ["origin", "destination"],
  ["sender", "receiver"],
  ["row", "column"],
  ["row", "col"],
  ["i", "j"],
  ["u", "v"],
];

/** The usual names for the column of the weights. */
const WEIGHT =
  /^(?:weight|value|val|data|prob(?:ability)?|chance|share|amount|demand|flow|count|freq)$/;

/** These stand for the weights only beside the usual names of a source and a target. */
const WEIGHT_LETTER = /^[wxpv]$/;

/** How a line below a list begins if it is no edge. */
const REMARK = /^(?:(?:grand )?total|sum)s?\b|:$|^[-=:]+$/i;

/** A table, taken as an edge list. */
export interface EdgeColumns {
  readonly edges: readonly Edge[];
  readonly heading?: TableRow;
  /** Whether the header has the usual names for a source and a target. */
  readonly isHeaded: boolean;
  /** Whether the header has no name over the sources, like that of a table with labels. */
  readonly hasCorner: boolean;
  /** Whether it has no weights, so that each is 1. */
  readonly isPattern: boolean;
  /** The titles and remarks around the list. */
  readonly skipped: readonly TableRow[];
  /** A row that should be an edge and is not. */
  readonly misfit?: TableRow;
}

/**
 * The edges that a table has, or nothing if it has too many columns or too few.
 *
 * @param isDeclared whether the user has said that it is a list, so that two columns will do.
 * @param header whether the first row is a header, if the user has said.
 */
export function edgeColumnsOf(
  table: readonly TableRow[],
  isDeclared: boolean,
  header?: boolean,
): EdgeColumns | undefined {
  const rows = filledRows(table);
  const headers = header === false ? [] : rows.slice(0, 20).map(namesIn);
  const ends = headers.findIndex((names) => namedColumns(names));
  const weighted = (names: string[], line: number) => besideWeights(names, rows.slice(line + 1));
  const named = ends >= 0 ? ends : headers.findIndex(weighted);
  const columns =
    named < 0
      ? plainColumns(rows, isDeclared)
      : (namedColumns(headers[named]) ?? weighted(headers[named], named));
  if (!columns) return undefined;

  const [source, target, weight] = columns;
  const width = named >= 0 ? rows[named].cells.length : Math.max(...columns) + 1;
  const hasEnds = ({ cells }: TableRow) =>
    [source, target].every((end) => (cells[end] ?? "") !== "");
  const isEdge = (row: TableRow) =>
    hasEnds(row) &&
    extentOf(row.cells) <= width &&
    (weight === undefined || isNumeric(row.cells[weight]));
  let heading = named >= 0 || !header ? named : rows.findIndex(hasEnds);
  const start = rows.findIndex((row, index) => index > heading && isEdge(row));
  if (start < 0) return undefined;
  const end = rows.findLastIndex(isEdge) + 1;
  // Otherwise the header is the row above the edges, if it has a word over the weights.
  const above = rows[start - 1]?.cells ?? [];
  const recurs = (at: number) =>
    rows.some(({ cells }) => cells !== above && cells[at] === above[at]);
  const isMistyped = () => /\d/.test(String(above[weight])) && [source, target].some(recurs);
  if (heading < 0 && header !== false && isText(above[weight ?? target]) && !isMistyped())
    heading = start - 1;

  const edges = rows.slice(start, end).map(({ line, cells }) => ({
    line,
    source: cells[source],
    target: cells[target],
    weight: weight === undefined ? 1 : cells[weight],
  }));
  const skipped = rows.filter((_, index) => index !== heading && (index < start || index >= end));
  if (statesSize(edges) && !new EdgeList(edges).looksBalanced()) skipped.push(rows[start]);
  // An edge whose weight is missing or mistyped must not pass for a remark.
  const isBroken = (row: TableRow, index: number) =>
    (index >= start && index < end) ||
    (hasEnds(row) &&
      extentOf(row.cells) <= width &&
      !REMARK.test(String(row.cells[source])) &&
      (heading >= 0 || index >= end || row.cells.length >= width));
  return {
    edges: edges.slice(skipped.includes(rows[start]) ? 1 : 0),
    heading: rows[heading],
    isHeaded: ends >= 0,
    hasCorner: rows[heading]?.cells[source] === "" && rows[heading].cells[target] !== "",
    isPattern: weight === undefined,
    skipped,
    misfit: rows.find((row, index) => index > heading && !isEdge(row) && isBroken(row, index)),
  };
}

/** The names in a row, if it could be the header of a list. */
function namesIn({ cells }: TableRow): string[] {
  return cells.length > 30 || cells.some(isFigure)
    ? []
    : cells.map((cell) => String(cell).toLowerCase());
}

/** The columns of the source, the target and perhaps the weight, if they have their usual names. */
function namedColumns(names: readonly string[]): number[] | undefined {
  const ends = ENDS.find((pair) => pair.every((name) => names.includes(name)));
  if (!ends) return undefined;
  const columns = ends.map((name) => names.indexOf(name));
  const others = [...names.keys()].filter((index) => names[index] && !columns.includes(index));
  const isWeight = (index: number) => WEIGHT.test(names[index]) || WEIGHT_LETTER.test(names[index]);
  const weights = others.length === 1 ? others : others.filter(isWeight);
  return weights.length === Math.min(others.length, 1) ? [...columns, ...weights] : undefined;
}

/** Where only the weights have a usual name, the first two other named columns are the ends. */
function besideWeights(names: readonly string[], below: readonly TableRow[]): number[] | undefined {
  const weights = [...names.keys()].filter((index) => WEIGHT.test(names[index]));
  const ends = [...names.keys()]
    .filter((index) => names[index] && index !== weights[0])
    .slice(0, 2);
  if (weights.length !== 1 || ends.length < 2) return undefined;
  const columns = [...ends, ...weights];
  // Any other column may hold remarks after the ends, or the line numbers of pandas or R before them.
  const isIdle = (index: number) => {
    const cells = below.map((row) => row.cells[index] ?? "");
    if (index > ends[0]) return !cells.some(isFigure);
    return countsFrom(0, cells) || countsFrom(1, cells) || cells.every((cell) => cell === "");
  };
  return names.every((_, index) => columns.includes(index) || isIdle(index)) ? columns : undefined;
}

/** Three columns after any empty margin, or after the index that pandas writes. */
function plainColumns(rows: readonly TableRow[], isDeclared: boolean): number[] | undefined {
  const endsInNumber = ({ cells }: TableRow) => isNumeric(cells[extentOf(cells) - 1]);
  const usual = (
    rows.findLast((row) => extentOf(row.cells) > 2 && endsInNumber(row)) ??
    rows.findLast((row) => extentOf(row.cells) === 2)
  )?.cells;
  if (!usual) return undefined;
  const [first, end] = [indentOf(usual), extentOf(usual)];
  const index = rows.slice(1).map(({ cells }) => cells[first]);
  const isIndexed = end - first === 4 && rows[0].cells[first] === "" && countsFrom(0, index);
  if (end - first === 3 || isIndexed) return [end - 3, end - 2, end - 1];
  return end - first === 2 && isDeclared ? [first, first + 1] : undefined;
}

/** Whether the first line has the numbers of rows, columns and entries, as in Matrix Market. */
function statesSize([first, ...rest]: readonly Edge[]): boolean {
  const reaches = (end: "source" | "target") => {
    const indices = rest.map((edge) => indexIn(edge[end]) ?? Infinity);
    const last = indices.reduce((most, index) => Math.max(most, index), 0);
    return indexIn(first[end]) === last + (indices.includes(0) ? 1 : 0);
  };
  return (
    rest.length > 2 &&
    indexIn(first.weight) === rest.length &&
    reaches("source") &&
    reaches("target")
  );
}
