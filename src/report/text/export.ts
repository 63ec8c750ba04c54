import type { CoqFile } from "../../coq/coq-file.js";
import { counted, indent, printable, table } from "./layout.js";

/** What an exported file claims. None of it is proved until Coq has accepted the file. */
export function exportText({ theorems }: CoqFile, path: string): string {
  const rows = theorems.map(({ name, meaning }) => [name, meaning.replace(/\[(\w+)\]/g, "`$1`")]);
  const heading = `Wrote ${printable(path)}, with ${counted(rows.length, "theorem")} for coqc to check:`;
  return `${heading}\n${indent(table(rows))}`;
}
