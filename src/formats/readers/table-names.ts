import { InputError } from "../../matrix/input-error.js";
import type { Note, ReadOptions } from "../read-options.js";
import { type Cell, countsFrom, isNumeric, isText, looksBalanced, roughValue } from "./cell.js";
import { type Block, extentOf } from "./table-block.js";

type Cells = readonly Cell[];

/** Which edges of a block hold names. */
export interface Edges {
  /** Whether the first of the block's rows is a header. A heading in words is not among them. */
  readonly header: boolean;
  readonly labels: boolean;
}

const HEADER =
  "the first row may name the columns or be data; say which with --header or --no-header";
const LABELS =
  "the first column may name the rows or be data; say which with --labels or --no-labels";

/**
 * Tells names from data. Words are names. Numbers are names only on evidence, and then with a
 * note: pandas' count from 0, an empty corner, or a matrix that is balanced only without them.
 */
export function findEdges(block: Block, options: ReadOptions, note: Note): Edges {
  const rows = block.rows.map(({ cells }) => cells);
  const width = rows.reduce((most, cells) => Math.max(most, extentOf(cells)), 0);
  const inner = (top: number, left: number) => rows.slice(top).map((row) => row.slice(left, width));
  const column = rows.map((cells) => cells[0]);
  const { heading } = block;
  const worded = column.filter(isText).length > column.filter(isNumeric).length;
  let labels = options.labels ?? (worded || undefined);
  let header = heading ? false : options.header;
  const noted = (remark: string) => (note(remark), true);
  const asHeader = () => noted("the first row was read as a header; --no-header reads it as data");
  const asLabels = () => noted("the first column was read as labels; --no-labels reads it as data");

  const top = header ? rows[0] : heading;
  if (top) {
    const cornerless = top[0] === "" || (top.length === width - 1 && width > 1);
    labels ??= cornerless || undefined;
  } else if (header === undefined && labels !== false && rows.length > 1) {
    const cornerless = rows[0].length === width - 1;
    const [corner, ...names] = cornerless ? ["", ...rows[0]] : rows[0].slice(0, width);
    const index = column.slice(1);
    if (labels && corner === "" && areNames(names)) header = true;
    else if (!labels && !isNumeric(corner) && areNames(names) && areNames(index)) {
      const isPandas = countsFrom(0, names) && countsFrom(0, index);
      const gaps = inner(1, 1).some((cells) => cells.includes(""));
      if (isPandas && !cornerless) header = labels = true;
      else if (
        isPandas ||
        (!options.pad && looksBalanced(inner(1, 1)) && !looksBalanced(inner(0, 0)))
      ) {
        header = asHeader();
        labels = asLabels();
      } else if (options.pad && !gaps && !cornerless) {
        throw new InputError(`${HEADER}, and likewise --labels or --no-labels`);
      }
    }
  }

  /** Whether an edge of numbers is names, where the block is one line too long to be square. */
  const namesByShape = (
    edge: Cells,
    rest: Cells[],
    fits: boolean,
    hinted: boolean,
    doubt: string,
  ) => {
    if (!areNames(edge) || edge.length < 2) return false;
    if (options.pad) {
      if (countsFrom(0, edge) && fits) throw new InputError(doubt);
      if (countsFrom(0, edge)) note(`${doubt}; it was read as data`);
      return false;
    }
    if (!fits || countsFrom(0, edge)) return fits;
    const sumOf = (cells: Cells) => cells.reduce((sum: number, cell) => sum + roughValue(cell), 0);
    const standsOut = Math.abs(sumOf(edge) / sumOf(rest[0]) - 1) > 0.1;
    if (!looksBalanced(rest)) return false;
    if (standsOut && (hinted || countsFrom(1, edge))) return true;
    throw new InputError(`the matrix is not square: ${doubt}`);
  };
  const left = labels ? 1 : 0;
  if (header === undefined) {
    const fits = rows.length - 1 === width - left;
    const edge = rows[0].slice(left, width);
    header = namesByShape(edge, fits ? inner(1, left) : [], fits, !!labels, HEADER) && asHeader();
  }
  const first = header ? 1 : 0;
  if (labels === undefined) {
    const fits = rows.length - first === width - 1;
    const hinted = header || !!heading;
    const rest = fits ? inner(first, 1) : [];
    labels = namesByShape(column.slice(first), rest, fits, hinted, LABELS) && asLabels();
  }
  return { header, labels };
}

/** Whether cells could be names: whole numbers, all different. */
function areNames(cells: Cells): boolean {
  const whole = cells.length > 0 && cells.every((cell) => /^\d+$/.test(String(cell)));
  return whole && new Set(cells).size === cells.length;
}
