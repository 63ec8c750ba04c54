import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../input-error.js";
import { systemReason } from "./system-reason.js";
import { writeAtomically } from "./write-atomically.js";

/** Text up to this many characters waits in memory, and the rest on disk. */
const HELD_CHARACTERS = 2 ** 22;

/**
 * Writes a file atomically from text that may take long to compute and may not fit in memory. Until
 * the text is complete it waits in a file that has no name, so an interrupt leaves nothing behind.
 */
export function writeWhenComplete(path: string, pieces: Iterable<string>): void {
  let held = "";
  let spool: number | undefined;
  try {
    for (const piece of pieces) {
      held += piece;
      if (held.length < HELD_CHARACTERS) continue;
      try {
        fs.writeFileSync((spool ??= namelessFileNear(path)), held);
      } catch (error) {
        throw new InputError(`cannot write ${path}: ${systemReason(error)}`);
      }
      held = "";
    }
    writeAtomically(path, spool === undefined ? held : readBack(spool, held));
  } finally {
    if (spool !== undefined) fs.closeSync(spool);
  }
}

/** The disk of the target is the one that is known to have room, unless the target is a device. */
function namelessFileNear(path: string): number {
  const isDevice = fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;
  const name = join(isDevice ? tmpdir() : dirname(path), `.birkhoff-check.${process.pid}.tmp`);
  const file = fs.openSync(name, "wx+", 0o600);
  fs.unlinkSync(name);
  return file;
}

function* readBack(spool: number, rest: string): Generator<Uint8Array | string> {
  const buffer = new Uint8Array(2 ** 20);
  for (
    let at = 0, size;
    (size = fs.readSync(spool, buffer, 0, buffer.length, at)) > 0;
    at += size
  ) {
    yield buffer.subarray(0, size);
  }
  yield rest;
}
