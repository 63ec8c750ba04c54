import { InputError } from "../core/input-error.js";
import { decodeText } from "./decode-text.js";
import { expanded, unwrapped } from "./find-matrices.js";
import { readJsonTerms } from "./terms/files/json-terms.js";
import { PRINTED_HEADING, readPrintedTerms } from "./terms/files/printed-terms.js";
import type { StatedDecomposition } from "./terms/files/stated.js";

/**
 * Finds the decompositions in a file: JSON in any form that a library may return, a QOBLIB solution,
 * a table, Matrix Market, or the text that `decompose` prints. The content tells which it is.
 */
export async function readDecompositions(
  source: Uint8Array | string,
): Promise<StatedDecomposition[]> {
  const content = await expanded(source);
  if (
    typeof content !== "string" &&
    content[0] === 0x50 &&
    content[1] === 0x4b &&
    content[2] === 3
  ) {
    throw new InputError(
      "terms are not read from a workbook or a zip archive; save them as CSV or JSON",
    );
  }
  const text = unwrapped(decodeText(content));
  if (text.trim() === "") throw new InputError("there are no terms: the file is empty");
  if (PRINTED_HEADING.test(text)) return readPrintedTerms(text);
  if (/^\s*[[{]/.test(text)) return readJsonTerms(text);
  if (/^\s*%%MatrixMarket/i.test(text)) {
    return (await import("./terms/files/matrix-market-terms.js")).readMatrixMarketTerms(text);
  }
  return (await import("./terms/files/csv-terms.js")).readCsvTerms(text);
}
