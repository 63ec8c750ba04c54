import { InputError, quoted } from "../../core/input-error.js";
import type { Note } from "../../matrix/given/read-options.js";
import { type Cell, StyledCell } from "./cell.js";

/**
 * The labels that a person sees in some cells. Where cells that differ look the same, as two
 * Mondays do under the format `ddd`, each label also gets what its cell stores.
 *
 * @throws {@link InputError} for a cell that cannot be read, such as a formula with no result.
 */
export function labelsFrom(cells: readonly Cell[], side: "row" | "column", note: Note): string[] {
  const remarks = new Set<string>();
  const shown = cells.map((cell, index) => {
    if (cell instanceof StyledCell && cell.fault) {
      throw new InputError(`the name of ${side} ${index + 1} cannot be read: ${cell.fault}`);
    }
    return shownIn(cell, (remark) => remarks.add(remark)).normalize();
  });
  const contents = new Map<string, Set<string>>();
  shown.forEach((label, index) => {
    contents.set(label, (contents.get(label) ?? new Set<string>()).add(contentOf(cells[index])));
  });

  const labels = shown.map((label, index) => {
    const content = contentOf(cells[index]);
    if (label === content || (label !== "" && contents.get(label)?.size === 1)) return label;
    remarks.add(`some ${side} names look the same or show nothing, so what they store was added`);
    const detail = cells[index] instanceof StyledCell && cells[index].detail;
    return label === "" || detail ? content : `${label} (${content})`;
  });

  const unnamed = labels.indexOf("");
  if (unnamed >= 0) remarks.add(`${side} ${unnamed + 1} has no name, and is called by its number`);
  const firstWith = new Map<string, number>();
  for (const [index, label] of labels.entries()) {
    const first = firstWith.get(label);
    if (first !== undefined && label !== "") {
      remarks.add(`${side}s ${first + 1} and ${index + 1} have the same name, ${quoted(label)}`);
      break;
    }
    firstWith.set(label, index);
  }
  remarks.forEach((remark) => note(remark));
  return labels;
}

/** One cell that stores and shows what several do, with spaces between them. */
export function joinedLabel(parts: readonly Cell[]): Cell {
  const cells = parts.filter((cell) => cell !== "");
  if (cells.length < 2) return cells[0] ?? "";
  const faulty = cells.find((cell) => cell instanceof StyledCell && cell.fault);
  const show = (note: Note) => cells.map((cell) => shownIn(cell, note)).join(" ");
  return faulty ?? new StyledCell(cells.map(contentOf).join(" "), show);
}

/** All that a cell stores, as text. Two cells with the same content name the same thing. */
export function contentOf(cell: Cell): string {
  const detail = cell instanceof StyledCell && cell.detail ? ` (${cell.detail})` : "";
  return `${String(cell)}${detail}`.normalize();
}

function shownIn(cell: Cell, note: Note): string {
  if (cell instanceof StyledCell) return cell.show(note).trim();
  // A spreadsheet shows 15 digits at most, and so hides the error in a sum such as 0.1 + 0.2.
  const isComputed = typeof cell === "number" && !Number.isInteger(cell);
  return String(isComputed ? Number(cell.toPrecision(15)) : cell);
}
