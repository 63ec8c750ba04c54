import { InputError } from "../core/input-error.js";
import { decodeText } from "./decode-text.js";
import type { FoundMatrix } from "../matrix/given/given-matrix.js";
import { checkLimit } from "../matrix/given/limits.js";
import type { Note, ReadOptions } from "../matrix/given/read-options.js";

const MATRIX_MARKET = /^\s*\S{0,20}%%? ?MatrixMarket/i;

/** JSON, or brackets around a number, perhaps after comments and `A = array(`. */
const NESTED =
  /^\s*(?:\{\s*["}]|\[\s*[{\]])|^(?:\s*[#%].*[\r\n]){0,50}[\w\s.=<{}-]{0,80}[[({][\s[({]*(?:["']?[-+.]*\d|[\w.]+\(|\[|#|%)/;

/** Tells the format from the content, never from a file's name, and loads only that reader. */
export async function findMatrices(
  source: Uint8Array | string,
  options: ReadOptions,
  note: Note,
): Promise<FoundMatrix[]> {
  checkLimit("fileBytes", source.length, "bytes");
  const content = await expanded(source);
  if (typeof content !== "string") {
    if (startsWith(content, "\x93NUMPY"))
      return (await import("./readers/npy.js")).readNpy(content);
    if (startsWith(content, "PK\x03\x04")) {
      const { readSheet } = await import("./readers/xlsx.js");
      const { readTable } = await import("./readers/table.js");
      return [readTable(readSheet(content, options.sheet, note), options, note)];
    }
    if (startsWith(content, "\xd0\xcf\x11\xe0")) {
      throw new InputError("an xls or encrypted workbook is not read; save it as xlsx or CSV");
    }
  }

  const text = unwrapped(decodeText(content, options.encoding, note));
  const head = text.slice(0, 5000);
  if (MATRIX_MARKET.test(head)) {
    const { readMatrixMarket } = await import("./readers/matrix-market.js");
    return [{ read: () => readMatrixMarket(text, note) }];
  }
  if (isNested(head, text.trimEnd().slice(-300))) {
    return (await import("./readers/nested.js")).readNested(text);
  }
  const { splitDelimited } = await import("./readers/delimited.js");
  const { readTable } = await import("./readers/table.js");
  const { rows, delimiter } = await splitDelimited(text, options.delimiter, note);
  return [readTable(rows, { ...options, delimiter }, note)];
}

/** Blanks a Markdown code fence and leading `//` comments. Every line keeps its number. */
export function unwrapped(text: string): string {
  const opening = /^(?:\s*(?:```|\/\/).*){1,50}/.exec(text)?.[0];
  if (opening === undefined) return text;
  const rest = text.slice(opening.length).trimEnd();
  return opening.replace(/./g, "") + (rest.endsWith("```") ? rest.slice(0, -3) : rest);
}

/** A title may have brackets too, but then the text neither opens with two nor ends with one. */
function isNested(head: string, tail: string): boolean {
  if (/^\s*(?:\{\s*["{]|\[\s*[[{])/.test(head)) return true;
  return NESTED.test(head) && /[\]})](?:.*|\s*[#%].*)$/.test(tail);
}

/** The content of a gzip file, and any other file as it is. */
export async function expanded(source: Uint8Array | string): Promise<Uint8Array | string> {
  if (typeof source === "string" || !startsWith(source, "\x1f\x8b")) return source;
  return (await import("./readers/gzip.js")).gunzip(source);
}

function startsWith(bytes: Uint8Array, magic: string): boolean {
  return [...magic].every((character, index) => bytes[index] === character.charCodeAt(0));
}
