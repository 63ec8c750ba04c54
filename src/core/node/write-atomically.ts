import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../input-error.js";
import { systemReason } from "./system-reason.js";

/** Text, bytes, or either in pieces, since the whole may be too long for one string. */
type Content = string | Uint8Array | Iterable<string | Uint8Array>;

/** Writes a file so that it is either whole or as it was before, even if the process is killed. */
export function writeAtomically(path: string, content: Content): void {
  let draft: string | undefined;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (existing && !existing.isFile()) return write(path, content, false);
    const target = existing ? fs.realpathSync(path) : path;
    // A rename would replace a read-only file, which a plain write refuses to do.
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
    write(draft, content, true, existing?.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft);
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
}

/** Refuses a file that could not be written, so that a long computation fails before it starts. */
export function requireWritable(path: string): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
  }
}

function write(path: string, content: Content, flush: boolean, mode?: number): void {
  const whole = typeof content === "string" || content instanceof Uint8Array;
  const file = fs.openSync(path, "w", mode);
  try {
    for (const piece of whole ? [content] : content) fs.writeFileSync(file, piece);
    if (flush) fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}
