import { InputError, quoted } from "../../core/input-error.js";
import { decodeText } from "../decode-text.js";
import { checkLimit } from "../../matrix/given/limits.js";
import type { Note } from "../../matrix/given/read-options.js";
import { type Cell, isNumeric, type TableRow } from "./cell.js";
import { unzip } from "./zip.js";

const PARTS = /^xl\/(?:_rels\/workbook\.xml\.rels|(?:worksheets\/)?[^/]+\.xml)$/;

/** The cells of one sheet of an Office Open XML workbook, as stored and not as displayed. */
export function readSheet(bytes: Uint8Array, wanted: string | undefined, note: Note): TableRow[] {
  const parts = unzip(bytes, PARTS);
  const tags = (path: string) => tagsOf(decodeText(parts.get(`xl/${path}`) ?? ""));
  const all = (path: string, name: string) => [...tags(path)].filter((tag) => tag.name === name);
  const paths = new Map(
    all("_rels/workbook.xml.rels", "Relationship").map((tag) => [
      attribute(tag, "Id"),
      attribute(tag, "Target")?.replace(/^\/xl\//, ""),
    ]),
  );
  const strings = sharedStrings(tags("sharedStrings.xml"));
  const dates = dateStyles(tags("styles.xml"));
  const sheets = all("workbook.xml", "sheet").map((tag) => ({
    name: attribute(tag, "name") ?? "",
    hidden: /hidden/i.test(attribute(tag, "state") ?? ""),
    read: () => rowsOf(tags(paths.get(attribute(tag, "id")) ?? ""), strings, dates),
  }));
  if (sheets.length === 0) {
    throw new InputError("this zip archive is not an xlsx workbook; save it as xlsx, CSV or .npy");
  }
  const listed = (some: { name: string }[]) => some.map(({ name }) => quoted(name)).join(", ");
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name === wanted) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet.read();
    throw new InputError(`there is no sheet ${quoted(wanted)}; the sheets are ${listed(sheets)}`);
  }
  const filled = sheets
    .filter(({ hidden }) => !hidden)
    .map(({ name, read }) => ({ name, rows: read() }))
    .filter(({ rows }) => rows.some(({ cells }) => cells.some(isNumeric)));
  if (filled.length > 1) {
    throw new InputError(`the sheets ${listed(filled)} all have numbers; choose one with --sheet`);
  }
  if (filled.length === 0) throw new InputError("no sheet has numbers");
  if (sheets.length > 1)
    note(`read the sheet ${listed(filled)}, the only visible one with numbers`);
  return filled[0].rows;
}

/** A tag with the text that follows it. The name of a closing tag starts with a slash. */
interface Tag {
  readonly name: string;
  readonly attributes: string;
  readonly text: string;
}

/** The parts of a workbook are flat enough to read tag by tag, and no entity is ever expanded. */
function* tagsOf(xml: string): Generator<Tag> {
  for (const match of xml.matchAll(/<(\/?)(?:\w+:)?(\w+)\b([^<>]*)>([^<]*)/g)) {
    yield { name: match[1] + match[2], attributes: match[3], text: match[4] };
  }
}

function attribute({ attributes }: Tag, name: string): string | undefined {
  for (const match of attributes.matchAll(/[\s:](\w+)=(?:"([^"]*)"|'([^']*)')/g)) {
    if (match[1] === name) return unescaped(match[2] ?? match[3]);
  }
  return undefined;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(text: string): string {
  const escapes = /&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});|_(x[\da-fA-F]{4})_/g;
  return text.replace(escapes, (_, name?: string, code?: string, excel?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code ?? excel}`)),
  );
}

function sharedStrings(tags: Iterable<Tag>): string[] {
  const strings: string[] = [];
  let phonetic = false;
  for (const { name, text } of tags) {
    if (name === "si") strings.push("");
    else if (name === "rPh" || name === "/rPh") phonetic = name === "rPh";
    else if (name === "t" && !phonetic) strings[strings.length - 1] += unescaped(text);
  }
  return strings;
}

/** Whether each cell style shows a date. A spreadsheet turns a typed "1/2" into one. */
function dateStyles(tags: Iterable<Tag>): boolean[] {
  const dateFormats = new Set([14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47]);
  const styles: boolean[] = [];
  let inCellStyles = false;
  for (const tag of tags) {
    const format = Number(attribute(tag, "numFmtId"));
    if (tag.name === "numFmt") {
      const code = (attribute(tag, "formatCode") ?? "").slice(0, 255);
      if (/[dmyh]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""))) dateFormats.add(format);
    } else if (tag.name.endsWith("cellXfs")) inCellStyles = tag.name === "cellXfs";
    else if (tag.name === "xf" && inCellStyles) styles.push(dateFormats.has(format));
  }
  return styles;
}

function rowsOf(tags: Iterable<Tag>, strings: string[], dates: boolean[]): TableRow[] {
  const rows: { line: number; cells: Cell[] }[] = [];
  let [line, column, width] = [0, -1, 0];
  let cell = { type: "n", date: false, formula: false, text: "" };
  for (const tag of tags) {
    if (tag.name === "row") {
      line = Number(attribute(tag, "r") ?? line + 1);
      column = -1;
    } else if (tag.name === "c") {
      const letters = /^[A-Z]{1,3}/.exec(attribute(tag, "r") ?? "")?.[0];
      column = letters ? columnNumber(letters) : column + 1;
      const date = dates[Number(attribute(tag, "s"))];
      cell = { type: attribute(tag, "t") ?? "n", date, formula: false, text: "" };
    } else if (tag.name === "f") cell.formula = true;
    else if (tag.name === "v" || tag.name === "t") cell.text += unescaped(tag.text);
    else if (tag.name === "/c") {
      if (cell.formula && cell.text === "" && cell.type === "n") {
        throw new InputError(
          `a formula in row ${line} has no stored value; open the workbook and save it again`,
        );
      }
      const value = valueOf(cell, strings);
      if (value === "") continue;
      if (rows.at(-1)?.line !== line) rows.push({ line, cells: [] });
      rows[rows.length - 1].cells[column] = value;
      width = Math.max(width, column + 1);
      checkLimit("cells", rows.length * width, "cells");
    }
  }
  return rows.map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, index) => cells[index] ?? ""),
  }));
}

function valueOf(cell: { type: string; date: boolean; text: string }, strings: string[]): Cell {
  const text = cell.text.trim();
  if (text === "") return "";
  if (cell.type === "s") return (strings[Number(text)] ?? "#REF!").trim();
  if (cell.type !== "n" && cell.type !== "b") return text;
  if (cell.date) return dateText(Number(text));
  // Spreadsheets store 0.333 as 0.33300000000000002. The double is what they mean.
  return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
}

/** Day 25569 of a workbook is the first of 1970. */
function dateText(days: number): string {
  return new Date((days - 25569) * 86_400_000).toJSON()?.slice(0, 10) ?? "#VALUE!";
}

/** A is 0, and AA is 26. */
function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}
