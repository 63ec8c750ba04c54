/** Reads a matrix that is written in LaTeX. */
import type Fraction from "fraction.js";
import { exactText, parseExact } from "../../../core/exact.js";
import { InputError, quoted } from "../../../core/input-error.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import { checkLimit } from "../../../core/limits.js";
import { elided } from "../../../matrix/given/nested-rows.js";
import type { Note, ReadOptions } from "../../../matrix/given/read-options.js";
import { lineAt } from "../../decode-text.js";
import { type Cell, isBlank, type TableRow, underMark } from "../cell.js";
import { readTableOrList } from "../edges/table-or-list.js";

const OPENING = /\\begin\{((?:[pbBvV]?(?:small|Nice)?[mM]atrix|array|tabular)\*?)\}(?:\[\w\])?/g;

/** What an `array` or a `tabular` says about its columns, such as `{c|@{}rr}`. */
const COLUMNS = /^\s*\{(?:[^{}]|\{[^{}]*\})*\}/;

/** Commands that only draw rules, set spaces or size brackets. */
const LAYOUT =
  /\\(?:hline|(?:top|mid|bottom)rule|c(?:line|midrule)\{[^{}]*\}|[hv]?phantom\{[^{}]*\}|displaystyle|centering|q?quad|[,;:! ])|(?<!\\)~/g;

/** Commands that only change the font. */
const FONT = /\\(?:math(?:bf|rm|it|sf)|text(?:bf|it|rm)?|boldsymbol|bm|emph|num)\{([^{}]*)\}/g;

/** The combining character for each accent, as in `\'e` and `\"{u}`. */
const ACCENTS: Record<string, string> = {
  "`": "\u0300",
  "'": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  '"': "\u0308",
};
const ACCENTED = /\\([`'^~"])(?:\{([a-z])\}|([a-z]))/gi;

/** The matrix in the one `pmatrix`, `bmatrix`, `array`, `tabular` or the like of a text. */
export function readLatex(source: string, options: ReadOptions, note: Note): FoundMatrix {
  const text = source.replace(/(?<!\\)%.*/g, "");
  const [opening, second] = text.matchAll(OPENING);
  if (!opening || second) {
    throw new InputError(`the LaTeX has ${opening ? "several matrices; keep one" : "no matrix"}`);
  }
  const name = opening[1];
  let start = opening.index + opening[0].length;
  const end = text.indexOf(`\\end{${name}}`, start);
  if (end < 0) throw new InputError(`\\begin{${name}} is never ended`);
  const isMatrix = /matrix/i.test(name);
  if (!isMatrix) start += COLUMNS.exec(text.slice(start, start + 5000))?.[0].length ?? 0;

  const rows = rowsOf(text.slice(start, end), lineAt(text, start));
  const before = text.slice(Math.max(0, opening.index - 500), opening.index);
  const after = text.slice(end + `\\end{${name}}`.length).slice(0, 500);
  const factor = name.startsWith("tabular") ? undefined : factorAround(before, after);
  if (factor)
    note(`every entry was multiplied by the factor ${exactText(factor)} before the matrix`);
  const entries = rows.map(({ line, cells }) => ({
    line,
    cells: cells.map((cell) => (factor ? times(cell, factor) : cell)),
  }));
  // A matrix holds nothing but its entries, while an array or a tabular may have names.
  const table = isMatrix ? entries.map(onlyEntries) : entries;
  const layout = isMatrix ? { header: false, labels: false, edges: false } : {};
  return readTableOrList(table, { ...layout, ...options, delimiter: "&" }, note);
}

function rowsOf(body: string, firstLine: number): TableRow[] {
  if (/\\[cvdlh]?dots/.test(body)) throw elided();
  let [line, size] = [firstLine, 0];
  return body.split(/\\\\(?:\[[^\]]{0,20}\])?|\\cr\b/).flatMap((row) => {
    const own = line + lineAt(row, row.search(/\S|$/)) - 1;
    line += lineAt(row, row.length) - 1;
    const cells = row.split(/(?<!\\)&/);
    checkLimit("cells", (size += cells.length), "cells");
    const plain = cells.map(plainText);
    return plain.length === 1 && plain[0] === "" ? [] : { line: own, cells: plain };
  });
}

/** A cell without its markup: `\frac{1}{2}` is 1/2, and `2 \times 10^{-3}` is 2e-3. */
function plainText(cell: string): string {
  return cell
    .replace(LAYOUT, " ")
    .replace(/(?<!\\)\$/g, "")
    .replace(/\{([,.])\}/g, "$1")
    .replace(
      /\\(?:[tdcs]|nice)?frac\s*(?:\{\s*(-?\d+)\s*\}|(\d))\s*(?:\{\s*(\d+)\s*\}|(\d))/g,
      " $1$2/$3$4",
    )
    .replace(/(?<=\d)\s*\\over\s*(?=\d)/, "/")
    .replace(ACCENTED, (_, mark: string, a = "", b = "") => `${a}${b}${ACCENTS[mark]}`)
    .replace(FONT, "$1")
    .replace(/\s+/g, " ")
    .replace(/(?<=\d) ?\\(?:times|cdot) ?10\^\{?([-+]?\d+)\}?/, "e$1")
    .replace(/^ ?10\^\{?([-+]?\d+)\}?/, "1e$1")
    .replace(/^ ?\\cdot ?$/, "·")
    .replace(/\\([%&_#$])/g, "$1")
    .replace(/^ ?\{([^{}]*)\} ?$/, "$1")
    .trim()
    .replace(/^([-+]) (?=\d)/, "$1");
}

/** A table would skip symbols as names, and empty lines as margins. A matrix has neither. */
function onlyEntries({ line, cells }: TableRow): TableRow {
  const isEntry = (cell: Cell) =>
    isBlank(cell) || (underMark(cell, "point") ?? underMark(cell, "comma")) !== undefined;
  const word = cells.find((cell) => !isEntry(cell));
  if (word === undefined) return { line, cells: cells.map((cell) => cell || "·") };
  throw new InputError(`line ${line}: ${quoted(String(word))} is not a number`);
}

/** The number before a matrix, if there is one. Any other operation in its formula is refused. */
function factorAround(before: string, after: string): Fraction | undefined {
  const brackets =
    /\\(?:left|right|[bB]igg?[lr]?)(?:\\?[^\\\w\s])?|\\(?:label\{[^{}]*\}|nonumber)|[()&]/g;
  const [left, right] = [
    before.split(/[=$]|\\\[|\\\(|\\begin\{\w+\*?\}|\n\s*\n/).at(-1) ?? "",
    after.split(/\$|\\\]|\\\)|\\end\{|\n\s*\n/)[0],
  ].map((part) => plainText(part.replace(brackets, "").replace(/\\(?:cdot|times)\s*$/, "")));
  const stray = /^[.,;]?$/.test(right) ? (/^$|^[\d.]+(?:\/\d+)?$/.test(left) ? "" : left) : right;
  if (stray) throw new InputError(`${quoted(stray)} is outside the matrix, and is not carried out`);
  return left ? parseExact(left) : undefined;
}

function times(cell: Cell, factor: Fraction): Cell {
  const value = isBlank(cell) ? undefined : underMark(cell, "point");
  if (value !== undefined) return exactText(parseExact(String(value)).mul(factor));
  if (isBlank(cell) || underMark(cell, "comma") === undefined) return cell;
  throw new InputError(
    `${quoted(String(cell))} has a decimal comma; multiply the factor in by hand`,
  );
}
