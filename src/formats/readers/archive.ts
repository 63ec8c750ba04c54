import { InputError } from "../../core/input-error.js";
import type { FoundMatrix } from "../../matrix/given/given-matrix.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import { refuseArchiveByName } from "../unread-formats.js";
import { orEdgeList } from "./arrays/stored-array.js";
import type { Sheet } from "./sheets/sheet.js";
import { unzip } from "./zip.js";

/** The files that may hold cells or arrays. Pictures, charts and caches can be large, and are left. */
const WANTED = /^(?!.*\/(?:pivotCache|externalLinks|drawings|charts|theme)\/).*\.(?:xml|rels|npy)$/;

/** Reads a zip archive, which may be an xlsx or ods workbook or an .npz file. */
export async function readArchive(
  bytes: Uint8Array,
  options: ReadOptions,
  note: Note,
): Promise<FoundMatrix[]> {
  const { parts, names } = unzip(bytes, WANTED);
  refuseArchiveByName(names);
  if (names.some((name) => name.endsWith(".npy"))) {
    return orEdgeList((await import("./arrays/npz.js")).readNpz(parts, note), options, note);
  }
  const content = parts.get("content.xml");
  const sheets = content
    ? (await import("./sheets/ods.js")).odsSheets(content)
    : (await import("./sheets/xlsx.js")).xlsxSheets(parts);
  return readSheets(sheets, options, note);
}

/** Reads the matrix on the chosen sheet of a workbook. */
export async function readSheets(sheets: Sheet[], options: ReadOptions, note: Note) {
  if (sheets.length === 0) {
    throw new InputError(
      "this is neither a workbook nor an .npz file; if it is an archive, unpack it",
    );
  }
  const { chooseSheet } = await import("./sheets/sheet.js");
  const { readTableOrList } = await import("./edges/table-or-list.js");
  return [readTableOrList(chooseSheet(sheets, options.sheet?.toString(), note), options, note)];
}
