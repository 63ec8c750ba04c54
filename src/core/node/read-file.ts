import { createReadStream, readFileSync, statSync } from "node:fs";
import { InputError } from "../input-error.js";
import { checkLimit } from "../limits.js";
import { systemReason } from "./system-reason.js";

/** The bytes of a file, or of stdin for `-`, within the limit on size. */
async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path === "-") return await collect(process.stdin);
    const status = statSync(path);
    if (!status.isFile()) return await collect(createReadStream(path));
    checkLimit("fileBytes", status.size, "bytes");
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${nameOf(path)}: ${systemReason(error)}`);
  }
}

/** What messages call a file. */
export function nameOf(path: string): string {
  return path === "-" ? "stdin" : path;
}

/** Reads a file and parses it, and puts its name in front of any {@link InputError}. */
export async function parseFile<T>(
  path: string,
  parse: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  const bytes = await readBytes(path);
  try {
    return await parse(bytes);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${nameOf(path)}: ${error.message}`);
    throw error;
  }
}

async function collect(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit("fileBytes", (size += chunk.length), "bytes");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
