import { InputError } from "../../core/input-error.js";
import { writeWhenComplete } from "../../core/node/spool.js";
import { printPieces } from "./output.js";

/** The format that `--json`, `--format` or the extension of `--out` asks for. The first is the default. */
export function formatOf<Format extends string>(
  { json, format, out = "" }: { json?: boolean; format?: Format; out?: string },
  formats: readonly Format[],
): Format {
  if (format) return format;
  const extension = json ? "json" : (/\.(\w+)$/.exec(out)?.[1].toLowerCase() ?? "");
  if (["xlsx", "npy", "gz", "html"].includes(extension)) {
    throw new InputError(
      `.${extension} is not written by --out; the formats are ${formats.join(", ")}`,
    );
  }
  return formats.find((name) => name === extension.replace("jsonl", "json")) ?? formats[0];
}

/** Prints a result while it is computed or, given a file, writes that once the result is whole. */
export async function writeResult(out: string | undefined, pieces: Iterable<string>) {
  if (out === undefined || out === "-") await printPieces(pieces);
  else writeWhenComplete(out, pieces);
}
