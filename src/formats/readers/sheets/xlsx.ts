/** Reads an Office Open XML workbook (ECMA-376, part 1, §18). */
import { InputError } from "../../../core/input-error.js";
import { type Cell, StyledCell } from "../cell.js";
import {
  DAYS_TO_1904,
  MILLISECONDS_A_DAY,
  type NumberFormat,
  numberFormat,
  UNIX_EPOCH,
} from "./number-format.js";
import { failed, Grid, lettersOf, type Sheet, storedNumber, uncomputed } from "./sheet.js";
import { isTrue, walkXml } from "./xml.js";

type Parts = ReadonlyMap<string, Uint8Array>;

/** A string of a workbook. Its reading is a guide to pronouncing it, and no part of its text. */
interface RichText {
  text: string;
  reading: string;
}

/** What a sheet needs from the rest of its workbook. */
interface Workbook {
  readonly strings: readonly RichText[];
  readonly formatOf: (style: number) => NumberFormat;
  readonly from1904: boolean;
  /** Set by programs that write formulas without computing them. They store 0 as each result. */
  readonly computesOnOpening: boolean;
}

/** The sheets of a workbook, given the files of its zip archive. None if it is no workbook. */
export function xlsxSheets(parts: Parts): Sheet[] {
  const main = relationships(parts, "").find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  const related = relationships(parts, path);
  const partOf = (wanted: string) =>
    parts.get(related.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`);
  let [from1904, computesOnOpening] = [false, false];
  const listed: { name: string; hidden: boolean; id?: string }[] = [];
  walkXml(parts.get(path), {
    open(name, attribute, parents) {
      if (name === "workbookPr" && parents.length === 1) from1904 = isTrue(attribute("date1904"));
      if (name === "calcPr") computesOnOpening = isTrue(attribute("fullCalcOnLoad"));
      if (name !== "sheet") return;
      const hidden = /hidden/i.test(attribute("state") ?? "");
      listed.push({ name: unescaped(attribute("name") ?? ""), hidden, id: attribute("id") });
    },
  });
  const strings = sharedStrings(partOf("sharedStrings"));
  const formatOf = formatsOfStyles(partOf("styles"), from1904);
  const workbook = { strings, formatOf, from1904, computesOnOpening };
  return listed.map(({ name, hidden, id }) => {
    const part = parts.get(related.find((one) => one.id === id)?.path ?? "");
    if (!part) throw new InputError("the workbook is damaged: one of its sheets is missing");
    return { name, hidden, read: () => gridOf(part, workbook) };
  });
}

/** The parts that a part refers to. The package as a whole has the empty path. */
function relationships(parts: Parts, path: string) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: { id?: string; type?: string; path: string }[] = [];
  walkXml(parts.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(name, attribute) {
      if (name !== "Relationship") return;
      const target = attribute("Target") ?? "";
      const steps: string[] = [];
      for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      const type = attribute("Type")?.split("/").at(-1);
      found.push({ id: attribute("Id"), type, path: steps.join("/") });
    },
  });
  return found;
}

function sharedStrings(part: Uint8Array | undefined): RichText[] {
  const strings: RichText[] = [];
  walkXml(part, {
    open(name) {
      if (name === "si") strings.push({ text: "", reading: "" });
    },
    text(text, parents) {
      if (parents.includes("si")) addRun(strings[strings.length - 1], text, parents);
    },
  });
  return strings;
}

function addRun(string: RichText, text: string, parents: readonly string[]): void {
  if (parents.at(-1) === "t") string[parents.at(-2) === "rPh" ? "reading" : "text"] += text;
}

/** A workbook writes a character that XML cannot hold as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

function formatsOfStyles(part: Uint8Array | undefined, from1904: boolean): Workbook["formatOf"] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  walkXml(part, {
    open(name, attribute, parents) {
      const id = () => Number(attribute("numFmtId") ?? 0);
      // Conditional formats and named styles have elements of the same names, with other parents.
      if (name === "numFmt" && parents[1] === "numFmts") codes.set(id(), attribute("formatCode"));
      if (name === "xf" && parents[1] === "cellXfs") ids.push(id());
    },
  });
  const formats = new Map<number, NumberFormat>();
  return (style) => {
    const id = ids[style] ?? 0;
    const format = formats.get(id) ?? numberFormat(id, codes.get(id), from1904);
    formats.set(id, format);
    return format;
  };
}

/** A `c` element. Its value and its formula are absent if it has no such child. */
interface StoredCell extends RichText {
  readonly type: string;
  readonly style: number;
  value?: string;
  formula?: string;
}

function gridOf(part: Uint8Array, workbook: Workbook): Grid {
  const grid = new Grid();
  let [line, column] = [0, -1];
  let cell: StoredCell | undefined;
  walkXml(part, {
    open(name, attribute, parents) {
      if (name === "c" && parents.at(-1) === "row") {
        const letters = /^[A-Z]{1,3}/.exec(attribute("r") ?? "")?.[0];
        column = letters ? columnNumber(letters) : column + 1;
        cell = {
          type: attribute("t") ?? "n",
          style: Number(attribute("s") ?? 0),
          text: "",
          reading: "",
        };
      } else if (cell) {
        if (name === "v") cell.value = "";
        if (name === "f") cell.formula = "";
      } else if (name === "row" && parents.at(-1) === "sheetData") {
        [line, column] = [Number(attribute("r")) || line + 1, -1];
        if (isTrue(attribute("hidden"))) grid.hiddenRows.push(line);
      } else if (name === "col" && isTrue(attribute("hidden"))) {
        grid.hiddenColumns.push((Number(attribute("min")) || 1) - 1);
      }
    },
    text(text, parents) {
      if (!cell) return;
      if (parents.at(-1) === "v") cell.value += text;
      else if (parents.at(-1) === "f") cell.formula += text;
      else addRun(cell, text, parents);
    },
    close(name) {
      if (name !== "c" || !cell) return;
      grid.set(line, column, cellOf(cell, workbook, line, column));
      cell = undefined;
    },
  });
  return grid;
}

function cellOf(cell: StoredCell, workbook: Workbook, line: number, column: number): Cell {
  const { type, formula } = cell;
  const value = cell.value?.trim() ?? "";
  if (formula !== undefined) {
    const isMissing = type === "str" ? cell.value === undefined : value === "" && !cell.text;
    const isPlaceholder = workbook.computesOnOpening && type === "n" && value === "0";
    if (isMissing || isPlaceholder) return uncomputed(line, column, formula);
  }
  const format = workbook.formatOf(cell.style);
  if (type === "inlineStr") return textCell(cell, format);
  if (value === "") return "";
  switch (type) {
    case "n":
      if (Number.isNaN(Number(value))) break;
      return format.number(storedNumber(value));
    case "s":
      if (!/^\d+$/.test(value) || Number(value) >= workbook.strings.length) break;
      return textCell(workbook.strings[Number(value)], format);
    case "str":
      return textCell({ text: value, reading: "" }, format);
    case "b":
      return new StyledCell(Number(isTrue(value)), () => (isTrue(value) ? "TRUE" : "FALSE"));
    case "e":
      return failed(line, column, value);
    case "d":
      return isoDateCell(value, format, workbook.from1904);
  }
  return StyledCell.unreadable(`cell ${lettersOf(column)}${line} is damaged`);
}

function textCell({ text, reading }: RichText, format: NumberFormat): Cell {
  const plain = unescaped(text).replace(/\r\n?/g, "\n").trim();
  const shown = plain && format.text(plain);
  if (shown === plain && !reading) return plain;
  return plain && new StyledCell(plain, () => shown, { detail: unescaped(reading) || undefined });
}

/** Strict workbooks store a date as ISO 8601 text. It is displayed as any other date is. */
function isoDateCell(text: string, format: NumberFormat, from1904: boolean): Cell {
  const isTime = /^T?\d\d:/.test(text);
  const full = isTime ? `1970-01-01T${text.replace("T", "")}` : text;
  const time = Date.parse(/T[\d:.]+$/.test(full) ? `${full}Z` : full);
  if (Number.isNaN(time)) return text;
  const start = isTime ? 0 : UNIX_EPOCH - (from1904 ? DAYS_TO_1904 : 0);
  const cell = format.number(start + time / MILLISECONDS_A_DAY);
  return cell instanceof StyledCell && typeof cell.stored === "string" ? cell : text;
}

/** A is 0, and AA is 26. */
function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}
