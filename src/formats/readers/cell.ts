import { quoted } from "../../core/input-error.js";
import type { Note } from "../../matrix/given/read-options.js";

/** A cell of a table: its text, the double that a workbook stores, or a styled cell of a workbook. */
export type Cell = string | number | StyledCell;

/** A cell that displays something other than it stores. An entry is stored; a label is displayed. */
export class StyledCell {
  /** What tells it from another cell that stores the same, such as the reading of a Japanese name. */
  readonly detail?: string;
  /** Why it can be neither an entry nor a label. That matters only if it is used as one. */
  readonly fault?: string;

  /** @param stored a number, or text, as which a date counts. */
  constructor(
    readonly stored: string | number,
    readonly show: (note: Note) => string,
    { detail, fault }: { detail?: string; fault?: string } = {},
  ) {
    this.detail = detail;
    this.fault = fault;
  }

  /** It stands where a number does, like `#N/A`, so that it is refused and not skipped as prose. */
  static unreadable(fault: string): StyledCell {
    return new StyledCell("#N/A", () => "#N/A", { fault });
  }

  toString(): string {
    return String(this.stored);
  }
}

/** What a cell stores, whatever it displays. */
export function storedIn(cell: Cell): string | number {
  return cell instanceof StyledCell ? cell.stored : cell;
}

/** A row of a table, with the line of the file, or the row of the sheet, that it is on. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly Cell[];
}

export type DecimalMark = "point" | "comma";

const PLAIN = /^[+-]?\d+(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const LOOSE = /^[+-]?(?:[.,]?\d[\d.,]*(?:[ed][+-]?\d+)? ?%?|\d+ ?\/ ?\d+)$/i;
const MISSING = /^(?:[+-]?(?:nan|inf|infinity|∞)|na|n\/a|null|none|#[a-z/0]+[!?]?|#+)$/i;

/** A date such as 31.01.2027, or a network address. Thousands in groups look like neither. */
const DOTTED = /^(?:\d\d?\.\d\d?\.\d\d(?:\d\d)?|\d{4}\.\d\d\.\d\d|(?:\d{1,3}\.){3}\d{1,3})$/;

/** Whether a cell is empty, or has the dash or dot that tables print for nothing. */
export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === "" || (typeof cell === "string" && /^[-–—.·⋅]$/.test(cell));
}

/** Whether a cell stands where a number does. "NaN" counts, so that it is refused and not skipped. */
export function isNumeric(cell: Cell | undefined): boolean {
  if (cell === undefined) return false;
  const stored = storedIn(cell);
  if (typeof stored === "number" || PLAIN.test(stored)) return true;
  if (DOTTED.test(stored)) return GROUPED.comma.test(stored);
  return LOOSE.test(inAscii(stored)) || MISSING.test(stored);
}

/** Whether a cell is a number beyond doubt. Beside words, "NA" is a name and not a missing number. */
export function isFigure(cell: Cell | undefined): boolean {
  return isNumeric(cell) && !MISSING.test(String(cell));
}

/** Whether the cells of a column are names rather than numbers, if one of them may be a slip. */
export function areWords(cells: readonly Cell[]): boolean {
  const isNumber = (cell: Cell) => isFigure(cell) || (isNumeric(cell) && /^#/.test(String(cell)));
  return cells.filter(isText).length > cells.filter(isNumber).length;
}

/** Whether a cell has words. */
export function isText(cell: Cell | undefined): boolean {
  return !isBlank(cell) && !isNumeric(cell);
}

/** Rewrites typographic signs, groups made with spaces or apostrophes, and mixed numbers. */
function inAscii(cell: string): string {
  return cell
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[\uff05-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/⁄|\/\//g, "/")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^[+-]?[1-9]\d{0,2}(?:[ '’]\d{3}){1,99}(?![\d/])/, (groups) =>
      groups.replace(/[ '’]/g, ""),
    )
    .replace(
      /^(\d{1,99}) (\d{1,99})\/(\d{1,99})$/,
      (_, whole: string, top: string, bottom: string) =>
        `${BigInt(whole) * BigInt(bottom) + BigInt(top)}/${bottom}`,
    );
}

const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(?:(?:,\d{3}){1,99}|(?:,\d\d){1,99},\d{3})(?:\.\d*)? ?%?$/,
  comma: /^[+-]?[1-9]\d{0,2}(?:\.\d{3}){1,99}(?:,\d*)? ?%?$/,
};

/** A cell as `Entries` reads it, or undefined if it cannot be a number under this decimal mark. */
export function underMark(given: Cell, mark: DecimalMark): string | number | undefined {
  const cell = storedIn(given);
  if (typeof cell === "number" || (mark === "point" && PLAIN.test(cell))) return cell;
  const [decimal, group] = mark === "point" ? ".," : ",.";
  let text = inAscii(cell);
  if (!LOOSE.test(text)) return undefined;
  if (GROUPED[mark].test(text)) text = text.replaceAll(group, "");
  if (text.includes(group) || text.indexOf(decimal) !== text.lastIndexOf(decimal)) return undefined;
  return text.replace(",", ".");
}

/** A cell's rough value, which serves only to tell how a table is laid out. */
export function roughValue(cell: Cell | undefined, mark: DecimalMark = "point"): number {
  if (cell === undefined || isBlank(cell)) return 0;
  const text = String(underMark(cell, mark) ?? underMark(cell, "comma"));
  const [top, bottom = "1"] = text.split("/");
  return parseFloat(top) / Number(bottom) / (text.endsWith("%") ? 100 : 1);
}

/** Whether a block of cells is square with roughly equal line sums. */
export function looksBalanced(rows: readonly (readonly Cell[])[], mark?: DecimalMark): boolean {
  const order = rows.length;
  if (order === 0 || rows.some((cells) => cells.length !== order)) return false;
  const sums = new Float64Array(2 * order);
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const value = roughValue(cell, mark);
      sums[row] += value;
      sums[order + column] += value;
    }),
  );
  return areLevel(sums);
}

/** Whether sums are positive and within a twentieth of each other. */
export function areLevel(sums: ArrayLike<number> & Iterable<number>): boolean {
  for (const sum of sums) if (!(Math.abs(sum - sums[0]) < 0.05 * sums[0])) return false;
  return true;
}

/** The whole number in a cell, which `numpy.savetxt` may have written as 2.000e+00. */
export function indexIn(cell: Cell): number | undefined {
  const text = String(cell);
  if (!/^\d{1,15}(?:\.0*)?$|^\d(?:\.\d+)?e\+\d\d+$/i.test(text)) return undefined;
  return Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/** The length of a row without the separators that trail it. */
export function extentOf(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

/** How many empty cells a row begins with, or -1 if it has no others. */
export function indentOf(cells: readonly Cell[]): number {
  return cells.findIndex((cell) => cell !== "");
}

/** The rows that are not empty. */
export function filledRows(table: readonly TableRow[]): TableRow[] {
  return table.filter(({ cells }) => indentOf(cells) >= 0);
}

/** A row as a message quotes it. */
export function quotedRow({ cells }: TableRow): string {
  return quoted(cells.join(" ").trim());
}

/** Whether a cell is the name that tables give to a row or a column of sums. */
export function namesTotal(cell: Cell | undefined): boolean {
  return /^(?:(?:grand|row|column) )?(?:totals?|sums?):?$/i.test(String(cell));
}

/** Whether cells count up from `first`. From 0, they are the names that pandas makes up. */
export function countsFrom(first: number, cells: readonly Cell[]): boolean {
  return cells.every((cell, index) => String(cell) === String(first + index));
}
