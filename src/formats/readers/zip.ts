import { Unzip, UnzipInflate } from "fflate";
import { InputError } from "../../core/input-error.js";
import { checkLimit } from "../../core/limits.js";
import { KEPT_UNMEASURED } from "./gzip.js";

/** Deflate expands at most about a thousandfold, so one slice gives at most about 4 MB. */
const SLICE = 4096;

/**
 * The wanted files of a zip archive, and the names of all its files. The sizes that it declares are
 * checked but not trusted.
 */
export function unzip(bytes: Uint8Array, wanted: RegExp) {
  const first = extract(bytes, wanted, KEPT_UNMEASURED);
  const { parts, names } = first.size <= KEPT_UNMEASURED ? first : extract(bytes, wanted, Infinity);
  return { parts: new Map([...parts].map(([name, chunks]) => [name, joined(chunks)])), names };
}

/** Expands the wanted files, and keeps their content only while it is at most `kept` bytes. */
function extract(bytes: Uint8Array, wanted: RegExp, kept: number) {
  const parts = new Map<string, Uint8Array[]>();
  const names: string[] = [];
  let size = 0;
  let unfinished = 0;
  const archive = new Unzip((file) => {
    names.push(file.name);
    if (!wanted.test(file.name)) return;
    const declaredEnd = size + (file.originalSize ?? Infinity);
    if (declaredEnd < Infinity) checkLimit("expandedBytes", declaredEnd, "bytes once expanded");
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    unfinished++;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      checkLimit("expandedBytes", (size += chunk.length), "bytes once expanded");
      if (size > declaredEnd) throw new RangeError("a file is longer than it declares");
      if (size <= kept) chunks.push(chunk);
      if (final) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let start = 0; start < bytes.length; start += SLICE) {
      archive.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    unfinished++;
  }
  if (unfinished > 0) throw new InputError("the workbook or zip archive is damaged or cut short");
  return { parts, names, size };
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
