import type Fraction from "fraction.js";
import { maximum, toDouble } from "../../core/exact.js";
import { type Content, svg } from "../markup.js";
import { drawCell, type Mark, shortText } from "./cell.js";
import type { Drawing } from "./drawing.js";

/** The entries of a matrix. A faulty run leaves residuals that are not balanced. */
export type Table = readonly (readonly Fraction[])[];

/** The names of a matrix's lines. */
export interface LineLabels {
  readonly rows?: readonly string[];
  readonly columns?: readonly string[];
}

export interface HeatMapOptions {
  /** The mark of an entry. By default none has one. */
  readonly markAt?: (row: number, column: number) => Mark | undefined;
  /** Drawn where the cells are large enough to hold numbers. None by default. */
  readonly labels?: LineLabels;
  /** The darkest entry. By default the table's largest. */
  readonly largest?: Fraction;
  /** The characters that a cell has room for. By default as many as the longest entry needs. */
  readonly characters?: number;
}

/** Above this order, cells are shaded but hold no numbers. */
export const MAX_NUMBERED_ORDER = 12;

const CELL = 34;
const CHARACTER = 9;
const LONGEST_LABEL = 14;

function longerSide(table: Table): number {
  return Math.max(table.length, table[0].length);
}

/** The length of a table's longest entry as it is drawn. */
export function longestEntry(table: Table): number {
  if (longerSide(table) > MAX_NUMBERED_ORDER) return 0;
  return Math.max(...table.flat().map((value) => shortText(value).length));
}

/** Draws a matrix with each entry shaded by its size. */
export function heatMap(table: Table, options: HeatMapOptions = {}): Drawing {
  const [rows, columns, order] = [table.length, table[0].length, longerSide(table)];
  const numbered = order <= MAX_NUMBERED_ORDER;
  const { markAt, largest = maximum(table.flat()), characters = longestEntry(table) } = options;
  const height = numbered ? CELL : Math.max(7, Math.floor(280 / order));
  const width = numbered ? Math.max(CELL, characters * CHARACTER + 16) : height;
  const { left, top, right, content } = margins(numbered ? options.labels : undefined, width);
  const cells = table.flatMap((entries, row) =>
    entries.map((value, column) => {
      const mark = markAt?.(row, column);
      if (value.n === 0n && !numbered && !mark) return undefined;
      const share = value.n === 0n ? undefined : toDouble(value.div(largest));
      const text = numbered ? shortText(value) : undefined;
      const [x, y] = [left + column * width, top + row * height];
      return drawCell({ x, y, width, height, share, text, mark });
    }),
  );
  const ground =
    !numbered &&
    svg`<rect width="${columns * width}" height="${rows * height}" fill-opacity=".04"/>`;
  return {
    width: left + columns * width + right,
    height: top + rows * height,
    description: numbered
      ? `The matrix with rows ${table.map((row) => row.map(shortText).join(", ")).join("; ")}`
      : `A heat map of a matrix of ${rows === columns ? `order ${order}` : `${rows} rows and ${columns} columns`}`,
    content: svg`${ground}${content}<g text-anchor="middle">${cells}</g>`,
  };
}

/** Row labels on the left, and column labels slanting up from the top. */
function margins(labels: LineLabels | undefined, cellWidth: number) {
  const [rows, columns] = [labels?.rows, labels?.columns].map((names = []) => names.map(clipped));
  const room = (names: string[]) => Math.max(0, ...names.map((name) => name.length * 7.5 + 10));
  const left = Math.ceil(room(rows));
  const top = columns.length > 0 ? Math.ceil(room(columns) * Math.SQRT1_2) + 10 : 0;
  const content: Content = svg`<g font-size="12">${[
    rows.map(
      (name, row) =>
        svg`<text x="${left - 6}" y="${top + (row + 0.5) * CELL + 4}" text-anchor="end">${name}</text>`,
    ),
    columns.map(
      (name, column) =>
        svg`<text transform="translate(${left + (column + 0.5) * cellWidth} ${top - 5}) rotate(-45)">${name}</text>`,
    ),
  ]}</g>`;
  return { left, top, right: Math.max(0, top - cellWidth / 2), content: left + top > 0 && content };
}

function clipped(label: string): string {
  const letters = [...label];
  return letters.length > LONGEST_LABEL
    ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…`
    : label;
}
