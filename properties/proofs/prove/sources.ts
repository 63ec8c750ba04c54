import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const sources = join(root, "properties/proofs");

/** The Coq files, as paths within {@link sources}. */
export function sourceFiles(): string[] {
  return readdirSync(sources, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".v"))
    .sort();
}

/** The names that the Coq files declare with a keyword. Coq confirms later that each exists. */
export function declared(keyword: "Theorem" | "Example"): string[] {
  const declaration = new RegExp(`^${keyword} (\\w+)`, "gm");
  return sourceFiles().flatMap((file) =>
    Array.from(readFileSync(join(sources, file), "utf8").matchAll(declaration), ([, name]) => name),
  );
}

/** The command that loads every file. */
export function importAll(): string {
  const modules = sourceFiles().map((file) => file.slice(0, -2).replaceAll("/", "."));
  return `From BirkhoffCheck Require Import ${modules.join(" ")}.`;
}
