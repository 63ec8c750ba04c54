/** What xlsx and ods workbooks share: gathering a sheet's cells, and choosing among the sheets. */
import { InputError, quoted } from "../../../core/input-error.js";
import { Refusal } from "../../../matrix/advice/remedy.js";
import { checkLimit } from "../../../core/limits.js";
import type { Note } from "../../../matrix/given/read-options.js";
import { type Cell, isNumeric, StyledCell, type TableRow } from "../cell.js";

/** A sheet of a workbook. */
export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly read: () => Grid;
}

/** Gathers the cells of a sheet that are not empty. Rows count from 1, and columns from 0. */
export class Grid {
  private readonly filled = new Map<number, Cell[]>();
  private width = 0;
  /** The rows and columns that are not displayed. The first of each stretch is enough. */
  readonly hiddenRows: number[] = [];
  readonly hiddenColumns: number[] = [];

  set(line: number, column: number, cell: Cell): void {
    if (cell === "") return;
    this.width = Math.max(this.width, column + 1);
    let cells = this.filled.get(line);
    if (!cells) this.filled.set(line, (cells = []));
    checkLimit("order", this.width - 1, "columns");
    checkLimit("order", this.filled.size - 1, "rows");
    checkLimit("cells", this.filled.size * this.width, "cells");
    cells[column] = cell;
  }

  hasNumbers(): boolean {
    return [...this.filled.values()].some((cells) => cells.some(isNumeric));
  }

  rows(note: Note): TableRow[] {
    const lines = [...this.filled.keys()].sort((a, b) => a - b);
    const row = this.hiddenRows.find((line) => this.filled.has(line));
    const column = this.hiddenColumns.find((index) => index < this.width);
    if (row !== undefined) note(`hidden rows, such as row ${row}, were read like the others`);
    if (column !== undefined) {
      note(`hidden columns, such as column ${lettersOf(column)}, were read like the others`);
    }
    return lines.map((line) => {
      const cells = this.filled.get(line) ?? [];
      return { line, cells: Array.from({ length: this.width }, (_, index) => cells[index] ?? "") };
    });
  }
}

/** The rows of the sheet that is asked for, or else of the only visible one with numbers. */
export function chooseSheet(sheets: Sheet[], wanted: string | undefined, note: Note): TableRow[] {
  const listed = (some: Sheet[]) => some.map(({ name }) => quoted(name)).join(", ");
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name === wanted) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet.read().rows(note);
    throw new InputError(`there is no sheet ${quoted(wanted)}; the sheets are ${listed(sheets)}`);
  }
  const filled = sheets
    .filter(({ hidden }) => !hidden)
    .map((sheet) => ({ ...sheet, grid: sheet.read() }))
    .filter(({ grid }) => grid.hasNumbers());
  if (filled.length === 1) {
    if (sheets.length > 1) {
      note(`read the sheet ${listed(filled)}, the only visible one with numbers`);
    }
    return filled[0].grid.rows(note);
  }
  const candidates = filled.length > 0 ? filled : sheets.filter(({ hidden }) => hidden);
  throw new Refusal(
    filled.length > 0
      ? `the sheets ${listed(filled)} all have numbers`
      : "no visible sheet has numbers",
    candidates.slice(0, 6).map(({ name }) => {
      const number = String(sheets.findIndex((sheet) => sheet.name === name) + 1);
      // A plain name can be typed in any shell. The number serves unless it is a name too.
      const byName = /^\w+$/.test(name) || sheets.some((sheet) => sheet.name === number);
      return {
        options: { sheet: byName ? name : number },
        effect: `reads the sheet ${quoted(name)}`,
      };
    }),
  );
}

/** The cell of a formula whose result the workbook does not have. */
export function uncomputed(line: number, column: number, formula: string): Cell {
  const shown = formula ? ` ${quoted(`=${formula}`)}` : "";
  return StyledCell.unreadable(
    `the formula${shown} in cell ${lettersOf(column)}${line} was never computed; ` +
      "open the workbook in a spreadsheet program, recalculate it and save it",
  );
}

/** The cell of a value that is an error, such as `#DIV/0!`. */
export function failed(line: number, column: number, error: string): Cell {
  return StyledCell.unreadable(`cell ${lettersOf(column)}${line} holds the error ${quoted(error)}`);
}

/** A number as a workbook stores it. It writes 0.333 as 0.33300000000000002, and means the double. */
export function storedNumber(text: string): number | string {
  return Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : text;
}

/** Column 0 is A, and column 26 is AA. */
export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}
