/** Reads an OpenDocument spreadsheet. A cell there has both its value and the text that it shows. */
import { checkLimit } from "../../../core/limits.js";
import { type Cell, StyledCell } from "../cell.js";
import { failed, Grid, type Sheet, storedNumber, uncomputed } from "./sheet.js";
import { type Attribute, isTrue, walkXml } from "./xml.js";

/** The attribute that has the value, for each type of cell that is not text. */
const VALUE_OF_TYPE: Record<string, string | undefined> = {
  float: "value",
  percentage: "value",
  currency: "value",
  boolean: "boolean-value",
  date: "date-value",
  time: "time-value",
};

/** Text inside these is a comment, a drawing or a guide to pronunciation, and not the cell's own. */
const ASIDES = ["annotation", "ruby-text", "frame", "custom-shape"];

/** What the empty elements inside a paragraph stand for. */
const SPACES = new Map(Object.entries({ s: " ", tab: "\t", "line-break": "\n" }));

interface StoredCell {
  readonly type?: string;
  readonly value?: string;
  readonly formula?: string;
  readonly isError: boolean;
  readonly repeats: number;
  readonly paragraphs: string[];
}

/** The sheets in the `content.xml` of an ods file, or in a flat one. */
export function odsSheets(content: Uint8Array | string): Sheet[] {
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let grid = new Grid();
  let row: { column: number; cell: StoredCell }[] = [];
  let [line, rowRepeats, column, declaredColumns, cellCount] = [1, 1, 0, 0, 0];
  let cell: StoredCell | undefined;
  const append = (text: string, parents: readonly string[]) => {
    const isOwn = parents.includes("p") && !parents.some((name) => ASIDES.includes(name));
    if (cell?.paragraphs.length && isOwn) cell.paragraphs[cell.paragraphs.length - 1] += text;
  };

  walkXml(content, {
    open(name, attribute, parents) {
      const isHidden = () => (attribute("visibility") ?? "visible") !== "visible";
      if (cell) {
        if (name === "p" && parents.at(-1)?.endsWith("table-cell")) cell.paragraphs.push("");
        append(SPACES.get(name)?.repeat(Math.min(countOf(attribute, "c"), 100)) ?? "", parents);
      } else if (name === "table-cell" || name === "covered-table-cell") {
        cell = storedCell(attribute);
      } else if (name === "table-row") {
        [row, column, rowRepeats] = [[], 0, countOf(attribute, "number-rows-repeated")];
        if (isHidden()) grid.hiddenRows.push(line);
      } else if (name === "table-column") {
        if (isHidden()) grid.hiddenColumns.push(declaredColumns);
        declaredColumns += countOf(attribute, "number-columns-repeated");
      } else if (name === "table") {
        const own = (grid = new Grid());
        [line, declaredColumns] = [1, 0];
        const hidden = hiddenStyles.has(attribute("style-name") ?? "");
        const isSheet = parents.at(-1) === "spreadsheet";
        if (isSheet) sheets.push({ name: attribute("name") ?? "", hidden, read: () => own });
      } else if (name === "style") style = attribute("name");
      else if (name === "table-properties" && attribute("display") === "false")
        hiddenStyles.add(style);
    },
    text: append,
    close(name) {
      if (cell && name.endsWith("table-cell")) {
        const isFilled = cell.type ?? cell.formula ?? cell.paragraphs.join("");
        // A merged cell covers the others, whose content is then not displayed.
        if (isFilled && name === "table-cell") row.push({ column, cell });
        column += cell.repeats;
        cell = undefined;
      } else if (name === "table-row") {
        // A few bytes can repeat a cell a billion times, so the copies are counted beforehand.
        const last = row.at(-1);
        cellCount += last ? (last.column + last.cell.repeats) * rowRepeats : 0;
        checkLimit("cells", cellCount, "cells");
        if (last) checkLimit("order", rowRepeats, "rows");
        for (const one of row) fill(grid, one.cell, line, rowRepeats, one.column);
        line += rowRepeats;
      }
    },
  });
  return sheets;
}

function countOf(attribute: Attribute, name: string): number {
  return Math.max(1, Math.floor(Number(attribute(name))) || 1);
}

function storedCell(attribute: Attribute): StoredCell {
  const type = attribute("office:value-type") ?? attribute("value-type");
  return {
    type,
    value: attribute(type === "string" ? "string-value" : `${VALUE_OF_TYPE[type ?? ""]}`),
    formula: attribute("formula")?.replace(/^(?:\w+:)?=/, ""),
    isError: attribute("calcext:value-type") === "error",
    repeats: countOf(attribute, "number-columns-repeated"),
    paragraphs: [],
  };
}

function fill(grid: Grid, stored: StoredCell, line: number, lines: number, column: number): void {
  const cell = cellOf(stored, line, column);
  for (let down = 0; down < lines; down++) {
    for (let across = 0; across < stored.repeats; across++) {
      grid.set(line + down, column + across, cell);
    }
  }
}

function cellOf(cell: StoredCell, line: number, column: number): Cell {
  const { type, value, formula, paragraphs } = cell;
  const shown = paragraphs.join("\n").trim();
  if (cell.isError) return failed(line, column, shown);
  if (formula !== undefined && value === undefined && paragraphs.length === 0) {
    return uncomputed(line, column, formula);
  }
  if (value === undefined || type === "string") return shown || (value?.trim() ?? "");
  const isDate = type === "date" || type === "time";
  const stored = isDate ? value : type === "boolean" ? Number(isTrue(value)) : storedNumber(value);
  return shown === String(stored) || shown === "" ? stored : new StyledCell(stored, () => shown);
}
