import stringWidth from "string-width";

// It has a file of its own, so that a command which prints no table need not load string-width.
export { printable } from "./printable.js";

/** `1 term`, `2 terms`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** string-width is slow on anything but ASCII, and these letters and signs all take one place. */
function widthOf(text: string): number {
  return /^[ -~\u00c0-\u024f→≈…]*$/.test(text) ? text.length : stringWidth(text);
}

/**
 * Aligns rows in columns, by the width that a terminal gives each cell: 山 takes two places, and a
 * combining accent none. `align` has an `l` or an `r` for each column; its last letter repeats.
 */
export function table(rows: readonly (readonly string[])[], align = "l"): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  }
  const pad = (cell: string, column: number) => {
    const space = " ".repeat(widths[column] - widthOf(cell));
    return (align[column] ?? align.at(-1)) === "r" ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** Sets blocks of lines next to each other. */
export function sideBySide(...blocks: string[]): string {
  const columns = blocks.map((block) => block.split("\n"));
  const height = Math.max(...columns.map((lines) => lines.length));
  const row = (index: number) => columns.map((lines) => `${lines[index] ?? ""}    `);
  return table(Array.from({ length: height }, (_, index) => row(index)));
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}
