import { InputError, quoted } from "../core/input-error.js";
import { checkLimit } from "../core/limits.js";
import type { Note } from "../matrix/given/read-options.js";

/** Windows-1252 from 0x80 to 0x9f. Some releases of Node decode that range as Latin-1 instead. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text of a file, without its byte-order mark. */
export function decodeText(source: Uint8Array | string, encoding?: string, note?: Note): string {
  checkLimit("fileBytes", source.length, "bytes");
  const text = typeof source === "string" ? source : decodeBytes(source, encoding, note);
  if (text.includes("\0")) throw new InputError("this is neither text nor a known binary format");
  return text.replace(/^\ufeff+/, "");
}

function decodeBytes(bytes: Uint8Array, given?: string, note?: Note): string {
  const encoding = given ?? wideEncoding(bytes);
  const text = decodeAs(bytes, encoding ?? "utf-8");
  if (text !== undefined) return text;
  if (encoding) throw new InputError(`the file is not valid ${encoding}`);
  note?.(
    "the file is not UTF-8 and was read as Windows-1252; if labels look wrong, set --encoding",
  );
  return decodeAs(bytes, "windows-1252") ?? "";
}

/** Recognises UTF-16 by its mark, or else by the zero that goes with each ASCII character. */
function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) {
    throw new InputError("UTF-32 is not read; save the file as UTF-8");
  }
  if ((a === 0xff && b === 0xfe) || (a && !b && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (!a && b && !c && d)) return "utf-16be";
  return undefined;
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = decoderFor(encoding);
  try {
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function decoderFor(encoding: string) {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(`${quoted(encoding)} is not a known encoding; an example is windows-1250`);
  }
}

/** The line that holds a position of a text, counting from 1. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let index = 0; index < position; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) line++;
  }
  return line;
}
