import { balancedFromSparse, balancedMatrix } from "../matrix/balanced-matrix.js";
import { decodeText } from "./decode-text.js";
import type { FoundMatrix } from "./given-matrix.js";
import type { LoadedMatrix } from "./loaded-matrix.js";
import type { ReadOptions } from "./read-options.js";
import { readMatrixMarket } from "./readers/matrix-market.js";

/** Reads the matrices in a file's bytes or text. */
export async function readMatrices(
  source: Uint8Array | string,
  options: ReadOptions = {},
): Promise<LoadedMatrix[]> {
  const notes: string[] = [];
  const note = (remark: string) => void notes.push(remark);
  const text = decodeText(source, options.encoding, note).trim();
  let found: FoundMatrix[];
  if (text.startsWith("%%")) found = [{ read: () => readMatrixMarket(text, note) }];
  else if (/^[[{]/.test(text)) {
    found = (await import("./readers/json-matrices.js")).readJsonMatrices(text);
  } else {
    const rows = text.split(/[\r\n]+/).map((line) => line.trim().split(/[,\s]+/));
    return [{ matrix: balancedMatrix(rows), notes }];
  }
  return found
    .filter(({ id }) => options.instance === undefined || id === options.instance)
    .map(({ id, read }) => {
      const given = read();
      return { id, matrix: balancedFromSparse({ ...given, order: given.height }), notes };
    });
}
