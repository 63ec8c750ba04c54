import { InputError, quoted } from "../../core/input-error.js";
import { checkLimit, limits } from "../../core/limits.js";
import type { Note } from "../../matrix/given/read-options.js";
import { isBlank, isNumeric, isText, type TableRow } from "./cell.js";

const SPACE = " ";
/** Two spaces or more, as in a printed table whose labels have spaces in them. */
const GAP = "  ";

/** On a tie the earlier wins, since the later ones also occur inside numbers and labels. */
const DELIMITERS = ["\t", ";", "|", ",", GAP, SPACE];

const COMMENT = /^\s*(?:#(?![A-Z/0]+[!?]|N\/A)|%(?![,;\t])|\/\/)/;
const RULE = /^[\s|+:]*[-=─]{3}[-=─\s|+:]*$/;

/**
 * Splits CSV, TSV or text separated by spaces into cells, leaving out comments and blank lines.
 *
 * @param guess finds the delimiter, if neither the user nor the file states it.
 */
export async function splitDelimited(
  text: string,
  given: string | undefined,
  note: Note,
  guess: (lines: readonly Line[]) => string = detect,
) {
  const lines = text.split(/\r\n?|[\n\u0085\u2028]/, 4 * limits.order);
  checkLimit("order", lines.length / 3, "lines");
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0])?.[1];
  const records = joinQuoted(declared ? ["", ...lines.slice(1)] : lines, note);
  const delimiter = given === undefined ? (declared ?? guess(records)) : delimiterNamed(given);
  const bySpaces = delimiter === SPACE || delimiter === GAP;
  const splitQuoted = !bySpaces && text.includes('"') ? await quotedSplitter(delimiter) : undefined;
  let size = 0;
  const rows = records.map(({ line, text, remark }): TableRow => {
    let cells =
      splitQuoted && text.includes('"') ? splitQuoted(text, line) : split(text, delimiter);
    // Only a number is followed by a remark. "Room 1 # 2" is a name.
    if (remark && !isNumeric(cells.at(-1))) cells = split(text + remark, delimiter);
    checkLimit("order", cells.length - 1, "columns");
    checkLimit("cells", (size += cells.length), "cells");
    return { line, cells };
  });
  return { rows, delimiter };
}

function delimiterNamed(name: string): string {
  if (name === "tab" || name === "\\t") return "\t";
  if (name === "space") return SPACE;
  if (/^[^\d."\r\n]$/.test(name)) return name;
  throw new InputError(`the delimiter must be a character, "tab" or "space", not ${quoted(name)}`);
}

/** A line that has content, with its number. */
export interface Line {
  readonly line: number;
  readonly text: string;
  /** What seems to be a comment at its end. */
  readonly remark: string;
}

/** The lines that have content. A quoted cell may go on over several. */
function joinQuoted(lines: readonly string[], note: Note): Line[] {
  const records: Line[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let text = lines[index];
    if (COMMENT.test(text)) {
      if (/^\s*#\d.*[,;\t]/.test(text)) note(`line ${line} starts with # and was skipped`);
    } else if (text.trim() !== "" && !RULE.test(text)) {
      for (let more = 0; more < 20 && index + 1 < lines.length && endsInQuotes(text); more++) {
        text += `\n${lines[++index]}`;
      }
      const found = text.includes('"') ? -1 : text.search(/(?<=[\d%])[ \t]+(?:#|\/\/) /);
      const end = found < 0 ? text.length : found;
      records.push({ line, text: text.slice(0, end), remark: text.slice(end) });
    }
  }
  return records;
}

/** Whether a cell opens a quotation that is still open at the end. A lone inch mark opens none. */
function endsInQuotes(text: string): boolean {
  if (!text.includes('"')) return false;
  return /(?:^|[,;\t|])"/.test(text.replace(/"[^"]*"/g, "x"));
}

function split(text: string, delimiter: string): string[] {
  const most = limits.order + 2;
  const line = delimiter === ";" ? text : text.replace(/; ?$/, "");
  if (delimiter !== SPACE && delimiter !== GAP) {
    return line.split(delimiter, most).map((cell) => cell.trim());
  }
  if (line.includes('"')) {
    return (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/s, "$1"));
  }
  const cells = delimiter === GAP ? line.trim().split(/\s{2,}/, most) : [];
  return cells.length > 1 ? cells : line.trim().split(/\s+/, most);
}

async function quotedSplitter(delimiter: string) {
  // The browser build runs in Node too, so that both give the same messages.
  const { parse } = await import("csv-parse/browser/esm/sync");
  const options = { delimiter, trim: true, relax_quotes: true, record_delimiter: "\0" };
  return (text: string, line: number): string[] => {
    // Only the part with quotes needs the parser: a long row has them on its label at most.
    const end = text.indexOf(delimiter, text.lastIndexOf('"'));
    try {
      const [cells] = parse(end < 0 ? text : text.slice(0, end), options);
      const rest = end < 0 ? [] : split(text.slice(end + 1), delimiter);
      return cells.map((cell) => cell.trim()).concat(rest);
    } catch {
      throw new InputError(`line ${line}: a quotation mark is out of place or never closed`);
    }
  };
}

/** The delimiter under which the most lines are rows of numbers, perhaps after a label. */
function detect(records: readonly Line[]): string {
  const sample = records
    .slice(-40)
    .map(({ text }) => text.slice(0, 20_000))
    .map((text) => text.replace(/"([^"]*)"/g, (_, cell: string) => (isNumeric(cell) ? "0" : "x")));
  const scores = DELIMITERS.map((delimiter) => {
    const linesOfLength = new Map<number, number>();
    for (const text of sample) {
      const cells = split(text, delimiter);
      const length = delimiter === GAP ? cells.length : 0;
      linesOfLength.set(length, (linesOfLength.get(length) ?? 0) + likeness(cells, delimiter));
    }
    return Math.max(0, ...linesOfLength.values());
  });
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  return DELIMITERS.find((mark) => mark !== GAP && sample.at(-1)?.includes(mark)) ?? ",";
}

/** How much some cells look like a row of a table, from 0 to 1. */
function likeness(cells: readonly string[], delimiter: string): number {
  // A label and one number may be the halves of a line such as "Ana Bob 0,5", so they count less.
  if (isRowOfNumbers(cells, delimiter)) return cells.length === 2 && !isNumeric(cells[0]) ? 0.9 : 1;
  // Several names beside numbers may be an edge or a row, but between spaces they are just prose.
  const some = cells.slice(0, 30);
  const isMixed = some.filter(isText).length > 1 && some.some(isNumeric);
  return isMixed && delimiter !== SPACE && delimiter !== GAP ? 0.95 : 0;
}

function isRowOfNumbers([first, ...rest]: readonly string[], delimiter: string): boolean {
  // Split at commas, "0,5 100,5" would seem to hold the number "5 100".
  const whole = (cell: string) => (delimiter !== "," && delimiter !== GAP) || !/\d \d+$/.test(cell);
  const isNumber = (cell: string) => isNumeric(cell) && whole(cell);
  const cells = rest.slice(0, 100);
  // A line of an edge list has two names before its number.
  if (cells.length === 2 && first !== "" && isText(cells[0]) && isNumber(cells[1])) return true;
  if (!cells.every((cell) => isBlank(cell) || isNumber(cell))) return false;
  if (isNumber(first)) return rest.length > 0;
  return (isBlank(first) || /[^\d\s.,;|%/+-]/.test(first)) && rest.some(isNumber);
}
