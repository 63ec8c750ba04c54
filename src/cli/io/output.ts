import { jsonLine } from "../../formats/writers/json-line.js";
import { printable } from "../../report/text/printable.js";

/** How the system says that nobody reads a stream any more. */
const READER_GONE = ["EPIPE", "ECONNRESET", "ENOTCONN", "EOF"];

const failed = new Set<NodeJS.WriteStream>();

/**
 * Lets a command run to its end whatever becomes of stdout and stderr, so that its verdict, its
 * files and the other stream are as they would have been. A reader that has had enough, such as
 * `head`, is no fault. A result that is lost in any other way, as on a full disk, makes the status 2.
 */
export function outliveStreams(): void {
  process.stderr.on("error", () => failed.add(process.stderr));
  process.stdout.on("error", ({ code = "", message }: NodeJS.ErrnoException) => {
    if (failed.has(process.stdout)) return;
    failed.add(process.stdout);
    if (READER_GONE.includes(code)) return;
    note(`error: cannot write output: ${message}`);
    process.on("exit", () => (process.exitCode = 2));
  });
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  if (!failed.has(stream)) stream.write(`${text}\n`);
}

/** Prints a result. */
export function print(text: string): void {
  writeLine(process.stdout, text);
}

/**
 * Prints a long result while it is computed, and no faster than it is read. Short pieces are
 * gathered, and an empty one sends them. It stops asking for pieces once nobody reads them.
 */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  let gathered = "";
  for (const piece of pieces) {
    gathered += piece;
    if (piece !== "" && gathered.length < 2 ** 16) continue;
    if (!(await printed(gathered))) return;
    gathered = "";
  }
  await printed(gathered);
}

function printed(text: string): Promise<boolean> {
  return new Promise((resolve) => {
    if (failed.has(process.stdout)) resolve(false);
    else process.stdout.write(text, (error) => resolve(!error));
  });
}

/** Prints a result as one line of JSON. */
export function printJson(value: unknown): void {
  print(jsonLine(value));
}

/** Prints one line of progress, or a warning, apart from the results. */
export function note(text: string): void {
  writeLine(process.stderr, printable(text));
}

/** Prints a warning. */
export function warn(text: string): void {
  note(`warning: ${text}`);
}
