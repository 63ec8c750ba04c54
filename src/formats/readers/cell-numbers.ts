import { InputError, quoted } from "../../core/input-error.js";
import { Refusal } from "../../matrix/advice/remedy.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import { type Cell, type DecimalMark, isBlank, storedIn, StyledCell, underMark } from "./cell.js";
import { expectsBalance } from "./evidence.js";

const MARKS: readonly DecimalMark[] = ["point", "comma"];

/** Reads the cells that hold a matrix's entries, all under one decimal mark. */
export class CellNumbers {
  private readonly mark: DecimalMark;
  private blanks = 0;

  /** @param balances whether the matrix is roughly balanced under a mark. */
  constructor(
    cells: readonly (readonly Cell[])[],
    balances: (mark: DecimalMark) => boolean,
    options: ReadOptions,
    private readonly note: Note,
  ) {
    this.mark = options.decimal ?? findDecimalMark(cells, balances, options, note);
  }

  /** The number in a cell, in a form that `Entries` takes. */
  valueOf(cell: Cell): string | number {
    if (cell === "0") return 0;
    if (isBlank(cell)) {
      this.blanks++;
      return 0;
    }
    const value = underMark(cell, this.mark);
    if (value !== undefined) return value;
    if (cell instanceof StyledCell && cell.fault) throw new InputError(cell.fault);
    const other = this.mark === "point" ? "comma" : "point";
    const cause = `${quoted(String(cell))} is not a number`;
    if (underMark(cell, other) === undefined) throw new InputError(cause);
    throw new Refusal(`${cause} with a decimal ${this.mark}`, [
      { options: { decimal: other }, effect: `reads every number with a decimal ${other}` },
    ]);
  }

  /** Says how many of the cells so far were empty. */
  noteBlanks(): void {
    const { blanks } = this;
    if (blanks === 0) return;
    this.note(`${blanks} empty ${blanks === 1 ? "cell was" : "cells were"} read as zero`);
  }
}

/** The first number that fits only one mark settles it. "1,234" fits both. */
function findDecimalMark(
  rows: readonly (readonly Cell[])[],
  balances: (mark: DecimalMark) => boolean,
  options: ReadOptions,
  note: Note,
): DecimalMark {
  let doubtful: string | undefined;
  for (const cells of rows) {
    for (const given of cells) {
      const cell = storedIn(given);
      if (typeof cell === "number" || !(cell.includes(".") || cell.includes(","))) continue;
      const [point, comma] = [underMark(cell, "point"), underMark(cell, "comma")];
      if (point !== undefined && comma !== undefined) doubtful ??= cell;
      else if (point !== undefined || comma !== undefined) return point ? "point" : "comma";
    }
  }
  if (doubtful === undefined) return "point";
  // Only a spreadsheet groups thousands with a point, and it separates cells by ";" or a tab.
  const isPoint = doubtful.includes(".") && options.delimiter !== ";";
  if (isPoint && options.delimiter !== "\t") return "point";

  const shown = quoted(doubtful);
  const [asPoint, asComma] = MARKS.map((mark) => underMark(doubtful, mark));
  const reading = (mark: DecimalMark) => `${underMark(doubtful, mark)} (--decimal ${mark})`;
  const balancing = expectsBalance(options) ? MARKS.filter(balances) : [];
  if (balancing.length === 1) {
    note(`${shown} was read as ${reading(balancing[0])}, as only that balances the matrix`);
    return balancing[0];
  }
  if (isPoint) {
    note(`${shown} may be ${reading("point")} or ${reading("comma")}, and was read as the first`);
    return "point";
  }
  throw new Refusal(`${shown} may be ${asPoint} or ${asComma}`, [
    { options: { decimal: "point" }, effect: `reads it as ${asPoint}` },
    { options: { decimal: "comma" }, effect: `reads it as ${asComma}` },
  ]);
}
