import { spelledOut } from "../../core/input-error.js";

/** Makes a user's text safe for a terminal, by spelling out what would move or restyle it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, spelledOut);
}

/** `1 term`, `2 terms`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** Aligns rows in columns. `align` has an `l` or an `r` for each; its last letter repeats. */
export function table(rows: readonly (readonly string[])[], align = "l"): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  const pad = (cell: string, column: number) =>
    (align[column] ?? align.at(-1)) === "r"
      ? cell.padStart(widths[column])
      : cell.padEnd(widths[column]);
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
