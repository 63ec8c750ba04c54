/** Finds which rows and columns of a table would be an edge list, if it is one. */
import { type Cell, countsFrom, isNumeric, isText, type TableRow } from "../cell.js";
import { extentOf } from "../table-block.js";
import { type Edge, indexIn } from "./edge-list.js";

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

const WEIGHT = /^(?:weight|value|val|data|prob(?:ability)?|share|amount|demand|flow|count|[wxpv])$/;

/** A table, taken as an edge list. */
export interface EdgeColumns {
  readonly edges: readonly Edge[];
  /** Whether a header has the usual names for a source and a target. */
  readonly isHeaded: boolean;
  /** Whether it has no weights, so that each is 1. */
  readonly isPattern: boolean;
  /** The titles and remarks around the list. */
  readonly skipped: readonly TableRow[];
  /** A row amid the edges, or beside them, that has numbers but is no edge. */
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
  const rows = table.filter(({ cells }) => cells.some((cell) => cell !== ""));
  const heading = header === false ? -1 : rows.slice(0, 20).findIndex((row) => namedColumns(row));
  const columns = namedColumns(rows[heading]) ?? plainColumns(rows, isDeclared);
  if (!columns) return undefined;

  const [source, target, weight] = columns;
  const width = heading >= 0 ? Infinity : Math.max(...columns) + 1;
  const isEdge = ({ cells }: TableRow) =>
    (cells[source] ?? "") !== "" &&
    (cells[target] ?? "") !== "" &&
    extentOf(cells) <= width &&
    (weight === undefined || isNumeric(cells[weight]));
  const top =
    heading >= 0 ? heading : header ? rows.findIndex(({ cells }) => extentOf(cells) === width) : -1;
  let start = rows.findIndex((row, index) => index > top && isEdge(row));
  if (start < 0) return undefined;
  const end = rows.findLastIndex(isEdge) + 1;
  const all = rows.slice(start, end);
  const edges = all.map(({ line, cells }) => ({
    line,
    source: cells[source],
    target: cells[target],
    weight: weight === undefined ? 1 : cells[weight],
  }));
  // The row above the edges is their header, if it has a word over the weights.
  const above = rows[start - 1]?.cells;
  const ownHeading = top >= 0 ? top : above && isText(above[weight ?? target]) ? start - 1 : -1;
  const around = rows.filter((_, index) => index !== ownHeading && (index < start || index >= end));
  const isBroken = ({ line, cells }: TableRow) =>
    line > (rows[ownHeading]?.line ?? 0) &&
    !/^(?:total|sum)/i.test(String(cells.find((cell) => cell !== ""))) &&
    [source, target].every((end) =>
      edges.some((edge) => edge[end === source ? "source" : "target"] === cells[end]),
    );
  const misfit = all.find((row) => !isEdge(row)) ?? around.slice(0, 40).find(isBroken);
  if (statesSize(edges)) {
    edges.shift();
    around.unshift(rows[start++]);
  }
  return {
    edges,
    isHeaded: heading >= 0,
    isPattern: weight === undefined,
    skipped: around,
    misfit,
  };
}

/** The columns of the source, the target and perhaps the weight, if a row has their usual names. */
function namedColumns(row: TableRow | undefined): number[] | undefined {
  if (!row || row.cells.length > 30) return undefined;
  const names = row.cells.map((cell) => String(cell).toLowerCase());
  const ends = ENDS.find((pair) => pair.every((name) => names.includes(name)));
  if (!ends) return undefined;
  const columns = ends.map((name) => names.indexOf(name));
  const others = [...names.keys()].filter((index) => names[index] && !columns.includes(index));
  const weights =
    others.length === 1 ? others : others.filter((index) => WEIGHT.test(names[index]));
  return weights.length === Math.min(others.length, 1) ? [...columns, ...weights] : undefined;
}

/** Three columns after any empty margin, or after the index that pandas writes. */
function plainColumns(rows: readonly TableRow[], isDeclared: boolean): number[] | undefined {
  const middle = rows.findLast(
    ({ cells }, index) => index <= rows.length / 2 && extentOf(cells) > 1,
  );
  const usual = (
    rows.findLast(({ cells }) => isNumeric(cells[extentOf(cells) - 1]) && extentOf(cells) > 2) ??
    middle
  )?.cells;
  if (!usual) return undefined;
  const [first, end] = [usual.findIndex((cell) => cell !== ""), extentOf(usual)];
  const index = rows.slice(1).map(({ cells }) => cells[first]);
  const isIndexed = end - first === 4 && rows[0].cells[first] === "" && countsFrom(0, index);
  if (end - first === 3 || isIndexed) return [end - 3, end - 2, end - 1];
  return end - first === 2 && isDeclared ? [first, first + 1] : undefined;
}

/** Whether the first line has the numbers of rows, columns and entries, as in Matrix Market. */
function statesSize([first, ...rest]: readonly Edge[]): boolean {
  const reaches = (size: Cell, ends: Cell[]) => {
    const indices = ends.map((end) => indexIn(end) ?? Infinity);
    const last = indices.reduce((most, index) => Math.max(most, index), 0);
    return indexIn(size) === last + (indices.includes(0) ? 1 : 0);
  };
  return (
    rest.length > 2 &&
    indexIn(first.weight) === rest.length &&
    reaches(
      first.source,
      rest.map(({ source }) => source),
    ) &&
    reaches(
      first.target,
      rest.map(({ target }) => target),
    )
  );
}
