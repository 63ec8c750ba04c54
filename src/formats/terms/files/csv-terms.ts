import { at, InputError, quoted } from "../../../core/input-error.js";
import {
  countsFrom,
  extentOf,
  filledRows,
  indexIn,
  isFigure,
  isNumeric,
  namesTotal,
} from "../../readers/cell.js";
import { type Line, splitDelimited } from "../../readers/delimited.js";
import type { Shape } from "../given-term.js";
import { isWeightKey, type Weighted } from "../layouts.js";
import { indexNamed, sameName } from "../names.js";
import { readLayout } from "../read-terms.js";
import { type StatedDecomposition, weightInCell } from "./stated.js";

type Cells = readonly string[];

/** Titles above the header are looked past for this many lines. */
const MOST_TITLES = 20;

/**
 * Reads a table with a line for each term: its weight, and the column that each row takes. Under
 * the header `term,coefficient,row,column` it has a line for each pair of a term instead. A first
 * column `id` says which matrix a line belongs to.
 */
export async function readCsvTerms(text: string): Promise<StatedDecomposition[]> {
  const { rows } = await splitDelimited(text, undefined, () => undefined, delimiterOf);
  const all = filledRows(rows).map(({ cells }) => cells as Cells);
  const top = all
    .slice(0, MOST_TITLES)
    .findIndex((cells) => isNumeric(cells[0]) || isHeader(cells));
  if (top < 0) {
    throw new InputError(
      "expected terms in JSON, in Matrix Market, as decompose prints them, or in a table whose " +
        'first column has the weights or whose header names a column "coefficient"',
    );
  }
  // With no header, a first line whose weight is mistyped must not pass for a title.
  if (!isHeader(all[top])) return [stated(undefined, withoutTotal(all))];
  const [header, ...lines] = withoutTotal(all.slice(top));
  if (header[0].toLowerCase() !== "id") return [stated(header, lines)];
  return Array.from(groupedByFirstCell(lines), ([id, own]) => ({
    id,
    ...stated(header.slice(1), own),
  }));
}

function isHeader(cells: Cells): boolean {
  return extentOf(cells) > 1 && cells.some(isWeightKey) && !isFigure(cells[0]);
}

/** The first of tab, semicolon and comma in the header, or else in the first line. */
function delimiterOf(lines: readonly Line[]): string {
  const bare = lines
    .slice(0, MOST_TITLES)
    .map(({ text }) =>
      text.replace(/"([^"]*)"/g, (_, cell: string) => (isWeightKey(cell) ? cell : "x")),
    );
  const marks = ["\t", ";", ","];
  const heads = (text: string, mark: string) =>
    isHeader(text.split(mark).map((cell) => cell.trim()));
  for (const text of bare) {
    const mark = marks.find((each) => heads(text, each));
    if (mark) return mark;
  }
  // A decimal comma may come before the first tab or semicolon.
  return marks.find((mark) => bare[0]?.includes(mark)) ?? " ";
}

/** A last line with the sum of the weights is no term. */
function withoutTotal(lines: readonly Cells[]): readonly Cells[] {
  return lines.length > 1 && namesTotal(lines[lines.length - 1][0]) ? lines.slice(0, -1) : lines;
}

function stated(header: Cells | undefined, lines: readonly Cells[]): StatedDecomposition {
  const names = header?.map((name) => name.toLowerCase()) ?? [];
  const weightAt = names.findIndex(isWeightKey);
  const places = [names.indexOf("term"), weightAt, names.indexOf("row"), names.indexOf("column")];
  return {
    decimalsMayBeExact: true,
    read(shape) {
      const items = places.includes(-1)
        ? termsByLine(header, lines, shape)
        : termsByPair(lines.map((cells) => places.map((place) => cells[place] ?? "")));
      return readLayout({ name: "a table", items }, shape, "decimal");
    },
  };
}

function termsByLine(header: Cells | undefined, lines: readonly Cells[], shape: Shape): Weighted[] {
  const weightAt = header?.findIndex(isWeightKey) ?? 0;
  // pandas and R number the lines in a first column that has no name.
  const first = header?.[0] === "" ? 1 : 0;
  const others = (cells: Cells) => cells.filter((_, place) => place >= first && place !== weightAt);
  const named = others(header ?? []);
  const places = placesOfRows(named, shape);
  return lines.map((cells, step) => {
    const given = others(cells);
    // In a file of several matrices, the lines of a smaller one end in empty cells.
    while (given.length > shape.rows && given.at(-1) === "") given.pop();
    const isWhole = places && given.length <= named.length && given.length >= shape.rows;
    const term = (isWhole ? places.map((place) => given[place] ?? "") : given).map((cell) =>
      // Columns may be named by numbers, so a number is a name only under a header of names.
      cell === "" ? null : places ? cell : cell === "-1" ? -1 : (indexIn(cell) ?? cell),
    );
    return { weight: at(`term ${step + 1}`, () => weightInCell(cells[weightAt] ?? "")), term };
  });
}

/** Where in a line each row of the matrix stands, if the header names the rows, among any remarks. */
function placesOfRows(header: Cells, { labels }: Shape): number[] | undefined {
  if (!labels || header.length < labels.rows.length) return undefined;
  // A file of several matrices numbers its header up to the largest order.
  if (header.length > labels.rows.length && countsFrom(0, header)) return undefined;
  if (labels.rows.every((name, row) => sameName(name, header[row]))) return [...labels.rows.keys()];
  const rows = header.map((name) => indexNamed(name, labels.rows));
  const places = labels.rows.map((_, row) => rows.indexOf(row));
  return places.includes(-1) ? undefined : places;
}

function termsByPair(lines: readonly Cells[]): Weighted[] {
  return Array.from(groupedByFirstCell(lines), ([number, own]) =>
    at(`term ${quoted(number)}`, () => {
      if (own.some(([weight]) => weight !== own[0][0]))
        throw new InputError("its lines have different coefficients");
      const term = own.map((cells) => cells.slice(1)).filter((pair) => pair.some(Boolean));
      return { weight: weightInCell(own[0][0] ?? ""), term, keyedAsPairs: true };
    }),
  );
}

function groupedByFirstCell(lines: readonly Cells[]): Map<string, Cells[]> {
  const groups = new Map<string, Cells[]>();
  for (const [key, ...rest] of lines) (groups.get(key) ?? groups.set(key, []).get(key)!).push(rest);
  return groups;
}
