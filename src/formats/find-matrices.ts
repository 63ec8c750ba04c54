import { decodeText } from "./decode-text.js";
import type { FoundMatrix } from "../matrix/given/given-matrix.js";
import { checkLimit } from "../core/limits.js";
import type { Note, ReadOptions } from "../matrix/given/read-options.js";
import { refuseFileByName } from "./unread-formats.js";

const MATRIX_MARKET = /^\s*\S{0,20}%%? ?MatrixMarket/i;

/** The lines that a program may have before its matrix: comments, imports, or a prompt and a name. */
const PREAMBLE = String.raw`(?:\s*(?:[#%]|(?:>>> )?(?:import|from|using) |>>> print).*[\r\n]){0,50}`;

/** What may come just before the brackets, such as `A = array` or `sage: M = matrix`. */
const LEAD = String.raw`(?:(?:In |Out)\[\d+\])?[\w\s.:=<>{}-]{0,80}`;

/** What follows the opening brackets: a number, a call, a comment, or the names of an edge. */
const FIRST_ITEM = String.raw`["']?[-+.]*\d|[\w.]+\(|[[#%]|["'][^"'\n]*["'], ?["'\d]`;

/** The start of JSON, of an array in brackets, or of a call such as `matrix(QQ, 3, [`. */
const NESTED = [
  /^\s*(?:\{\s*["}]|\[\s*[{\]])/,
  new RegExp(String.raw`^${PREAMBLE}${LEAD}[[({][\s[({]*(?:${FIRST_ITEM})`),
  /^[^"]{0,500}?\bmatrix ?\((?:\[|(?:\w+(?:\(\d*\))?|ring ?= ?\w+|data ?=)[, ][\s\d,]*(?:[[{]|c?\())/i,
];

const LATEX = /\\begin\{(?:\w*[mM]atrix|array|tabular)\*?\}/;

/** A position in brackets before a number, or NetworkX's attributes after two nodes. */
const PRINTED_EDGE = /\([^()\n]{1,400},[^()\n]{1,400}\)[:\s>-]+\.?\d|\{'weight':/;

/** Tells the format from the content, never from a file's name, and loads only that reader. */
export async function findMatrices(
  source: Uint8Array | string,
  options: ReadOptions,
  note: Note,
): Promise<FoundMatrix[]> {
  checkLimit("fileBytes", source.length, "bytes");
  const content = await expanded(source);
  if (typeof content !== "string") {
    const head = String.fromCharCode(...content.subarray(0, 300));
    if (head.startsWith("PK\x03\x04")) {
      return (await import("./readers/archive.js")).readArchive(content, options, note);
    }
    const arrays = await storedArrays(content, head, note);
    if (arrays)
      return (await import("./readers/arrays/stored-array.js")).orEdgeList(arrays, options, note);
    refuseFileByName(head);
  }
  return findInText(unwrapped(decodeText(content, options.encoding, note)), options, note);
}

/** The matrices of a .npy or .mat file, and nothing for any other file. */
async function storedArrays(bytes: Uint8Array, head: string, note: Note) {
  if (head.startsWith("\x93NUMPY")) return (await import("./readers/arrays/npy.js")).readNpy(bytes);
  if (!head.startsWith("MATLAB 5.0 MAT-file")) return undefined;
  return (await import("./readers/arrays/mat.js")).readMat(bytes, note);
}

async function findInText(text: string, options: ReadOptions, note: Note): Promise<FoundMatrix[]> {
  const head = text.slice(0, 5000);
  if (MATRIX_MARKET.test(head)) {
    const { readMatrixMarket } = await import("./readers/matrix-market.js");
    return [{ read: () => readMatrixMarket(text, note) }];
  }
  if (head.startsWith("<?xml") && head.includes("opendocument")) {
    const sheets = (await import("./readers/sheets/ods.js")).odsSheets(text);
    return (await import("./readers/archive.js")).readSheets(sheets, options, note);
  }
  if (LATEX.test(head))
    return [(await import("./readers/pastes/latex.js")).readLatex(text, options, note)];
  if (PRINTED_EDGE.test(head) && options.edges !== false) {
    const edges = (await import("./readers/edges/printed-edges.js")).printedEdges(text);
    const { EdgeList } = await import("./readers/edges/edge-list.js");
    if (edges) return [new EdgeList(edges).toMatrix({ ...options, decimal: "point" }, note)];
  }
  if (isNested(head, text.trimEnd().slice(-300))) {
    return (await import("./readers/nested.js")).readNested(text, options, note);
  }
  const { splitDelimited } = await import("./readers/delimited.js");
  const { readTableOrList } = await import("./readers/edges/table-or-list.js");
  const { rows, delimiter } = await splitDelimited(text, options.delimiter, note);
  return [readTableOrList(rows, { ...options, delimiter }, note)];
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
  return NESTED.some((start) => start.test(head)) && /[\]})](?:.*|\s*[#%].*)$/.test(tail);
}

/** The content of a gzip file, and any other file as it is. */
export async function expanded(source: Uint8Array | string): Promise<Uint8Array | string> {
  if (typeof source === "string" || source[0] !== 0x1f || source[1] !== 0x8b) return source;
  return (await import("./readers/gzip.js")).expand(source, "gzip");
}
