/** Brings the words of a table to one column of labels and one row of names. */
import type { Note } from "../../matrix/given/read-options.js";
import {
  type Cell,
  extentOf,
  indentOf,
  indexIn,
  isFigure,
  isNumeric,
  isText,
  type TableRow,
} from "./cell.js";
import { contentOf, joinedLabel } from "./labels.js";

/** A name has at most this many parts, each in a column of its own. */
const MOST_PARTS = 4;

/**
 * Joins several columns of labels into one: an id and a name, two names, or a group and its members.
 * A group is often named only beside its first member, as pandas and merged cells have it.
 */
export function withOneLabel(table: readonly TableRow[], note: Note): readonly TableRow[] {
  const data = table.filter(({ cells }) => isFigure(cells[extentOf(cells) - 1]));
  if (data.length < 2) return table;
  const column = (index: number) => data.map(({ cells }) => cells[index] ?? "");
  const first = data.reduce((least, { cells }) => Math.min(least, indentOf(cells)), Infinity);
  const isPart = (index: number) =>
    (column(index).some(isText) && !column(index).some(isFigure)) ||
    (index === first && areIds(column(index)));
  let end = first;
  while (end - first < MOST_PARTS && isPart(end)) end++;
  const width = data.reduce((most, { cells }) => Math.max(most, extentOf(cells)), 0);
  // Two names beside a single number would be an edge list, and one lone word may be a slip.
  if (end - first < 2 || width - end < 2 || column(end - 1).filter(isText).length < 2) return table;

  note(`columns ${first + 1} to ${end} were joined into the names of the rows`);
  let above: Cell[] = [];
  return table.map(({ line, cells }) => {
    // A title, or a header that has nothing over some of the labels, is left as it is.
    if (cells.length < width) return { line, cells };
    const own = cells.slice(first, end);
    const isMember = own.at(-1) !== "" && cells.slice(end).some(isNumeric);
    const parts = own.map(
      (cell, part) => (isMember && part < indentOf(own) && above[part]) || cell,
    );
    above = isMember ? parts : [];
    return { line, cells: [...cells.slice(0, first), joinedLabel(parts), ...cells.slice(end)] };
  });
}

function areIds(cells: readonly Cell[]): boolean {
  return cells.every((cell) => indexIn(cell) !== undefined) && new Set(cells).size === cells.length;
}

/**
 * The names in the last of some rows. Where those repeat, as "am" and "pm" do under each day, the
 * rows above are joined to them. A name there holds until the next one, like a merged cell.
 */
export function namesOfColumns(rows: readonly TableRow[]) {
  const levels = [rows[rows.length - 1].cells];
  const joined = () =>
    levels[levels.length - 1].map((_, index) => joinedLabel(levels.map((cells) => cells[index])));
  const distinct = (cells: readonly Cell[]) => new Set(cells.map(contentOf)).size;
  let cells = levels[0];
  while (distinct(cells) < cells.length && levels.length < Math.min(rows.length, MOST_PARTS)) {
    const upper = rows[rows.length - 1 - levels.length].cells;
    let group: Cell = "";
    const groups = cells.map((_, index) => (group = upper[index] || group));
    levels.unshift(groups.map((name, index) => cells[index] && name));
    if (distinct(joined()) === distinct(cells)) return { cells, lines: levels.length - 1 };
    cells = joined();
  }
  return { cells, lines: levels.length };
}

/** Columns of words after the numbers are remarks. If no labels come first, they are the labels. */
export function withoutRemarks(table: readonly TableRow[], note: Note): readonly TableRow[] {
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
