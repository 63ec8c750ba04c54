import { jsonLine } from "../../formats/writers/json-line.js";
import { printable } from "../../report/text/layout.js";

/** Prints a result. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Prints a result as one line of JSON. */
export function printJson(value: unknown): void {
  print(jsonLine(value));
}

/** Prints one line of progress, or a warning, apart from the results. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
