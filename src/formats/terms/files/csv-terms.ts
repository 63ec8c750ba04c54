import { parse } from "csv-parse/browser/esm/sync";
import { at, InputError, quoted } from "../../../core/input-error.js";
import type { Shape } from "../given-term.js";
import { isWeightKey, type Weighted } from "../layouts.js";
import { indexNamed, sameName } from "../names.js";
import { readLayout } from "../read-terms.js";
import { type StatedDecomposition, weightInCell } from "./stated.js";

type Cells = readonly string[];

const NUMBER = /^[-+]?[.,]?\d[\d.,/eE+-]*%?$/;

/**
 * Reads a table with a line for each term: its weight, and the column that each row takes. Under
 * the header `term,coefficient,row,column` it has a line for each pair of a term instead. A first
 * column `id` says which matrix a line belongs to.
 */
export function readCsvTerms(text: string): StatedDecomposition[] {
  const lines = cellsOf(text);
  const header = lines[0]?.some(isWeightKey) ? lines.shift() : undefined;
  if (!header && !NUMBER.test(lines[0]?.[0] ?? "")) {
    throw new InputError(
      "expected terms in JSON, in Matrix Market, as decompose prints them, or in a table whose " +
        'first column has the weights or whose header names a column "coefficient"',
    );
  }
  if (header?.[0] !== "id") return [stated(header, lines)];
  return Array.from(groupedByFirstCell(lines), ([id, own]) => ({
    id,
    ...stated(header.slice(1), own),
  }));
}

function stated(header: Cells | undefined, lines: readonly Cells[]): StatedDecomposition {
  const byPair = header?.join() === "term,coefficient,row,column";
  return {
    decimalsMayBeExact: true,
    read(shape) {
      const items = byPair ? termsByPair(lines) : termsByLine(header, lines, shape);
      return readLayout({ name: "a table", items }, shape, "decimal");
    },
  };
}

function termsByLine(header: Cells | undefined, lines: readonly Cells[], shape: Shape): Weighted[] {
  const weightAt = header?.findIndex(isWeightKey) ?? 0;
  // pandas and R number the lines in a first column that has no name.
  const first = header?.[0] === "" ? 1 : 0;
  const others = (cells: Cells) => cells.filter((_, place) => place >= first && place !== weightAt);
  const places = header && placesOfRows(others(header), shape);
  return lines.map((cells, step) => {
    const given = others(cells);
    // In a file of several matrices, the lines of a smaller one end in empty cells.
    while (given.length > shape.rows && given.at(-1) === "") given.pop();
    const term = (
      places && given.length === shape.rows ? places.map((place) => given[place]) : given
    ).map((cell) =>
      // Columns may be named by numbers, so a number is a name only under a header of names.
      cell === "" ? null : !places && /^-?\d+$/.test(cell) ? Number(cell) : cell,
    );
    return { weight: at(`term ${step + 1}`, () => weightInCell(cells[weightAt] ?? "")), term };
  });
}

/** Where in a line each row of the matrix stands, if the header names the rows. */
function placesOfRows(header: Cells, { labels }: Shape): number[] | undefined {
  if (header.length !== labels?.rows.length) return undefined;
  if (header.every((name, row) => sameName(name, labels.rows[row]))) return [...header.keys()];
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

function cellsOf(text: string): Cells[] {
  const lines = text.split(/\r\n?|\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  // A decimal comma may come before the first tab or semicolon, but a quoted name may have either.
  const opening = lines[0]?.replace(/"[^"]*"/g, "") ?? "";
  const delimiter = ["\t", ";", ","].find((mark) => opening.includes(mark));
  if (!delimiter) return lines.map((line) => line.trim().split(/\s+/));
  if (!text.includes('"'))
    return lines.map((line) => line.split(delimiter).map((cell) => cell.trim()));
  try {
    return parse(lines.join("\n"), { delimiter, trim: true, relax_column_count: true });
  } catch {
    throw new InputError("a quotation mark is out of place or never closed");
  }
}
