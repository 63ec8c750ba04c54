import { resultJsonPieces } from "../../formats/writers/json.js";
import type { DecompositionSettings, StreamedResult } from "../../formats/writers/result.js";
import { note } from "./output.js";
import { writeResult } from "./write-result.js";

export const FORMATS = ["text", "json", "csv", "mtx", "qoblib"] as const;
export type Format = (typeof FORMATS)[number];

/** How `decompose` writes its results. */
export interface Writing {
  readonly format: Format;
  /** The file to write, if not stdout. */
  readonly out?: string;
  readonly trace: boolean;
  readonly settings: DecompositionSettings;
}

/** Writes each term as soon as it is computed, as far as the format allows. */
export async function writeResults(results: readonly StreamedResult[], writing: Writing) {
  await writeResult(writing.out, await piecesOf(results, writing));
}

async function piecesOf(
  results: readonly StreamedResult[],
  { format, settings, trace }: Writing,
): Promise<Iterable<string>> {
  const warn = (remark: string) => note(`note: ${remark}`);
  switch (format) {
    case "json":
      return inTurn(results, (result) => resultJsonPieces(result, settings, trace));
    case "csv":
      return ended((await import("../../formats/writers/csv.js")).csvLines(results));
    case "mtx": {
      const { matrixMarketLines } = await import("../../formats/writers/matrix-market.js");
      return inTurn(results, (result) => ended(matrixMarketLines(result, warn)));
    }
    case "qoblib":
      return ended((await import("../../formats/writers/qoblib.js")).qoblibLines(results, warn));
    case "text": {
      const { resultLines } = await import("../../report/text/decompose.js");
      return inTurn(results, (result) => ended(resultLines(result, settings, trace)), "\n");
    }
  }
}

/** The text of one result after another. The empty piece has it printed before the next is begun. */
function* inTurn<T>(results: readonly T[], text: (result: T) => Iterable<string>, between = "") {
  for (const [index, result] of results.entries()) {
    if (index > 0) yield between;
    yield* text(result);
    yield "";
  }
}

function* ended(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `${line}\n`;
}
