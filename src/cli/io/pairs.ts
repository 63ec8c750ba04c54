import { parseFile } from "../../core/node/read-file.js";
import { pairById } from "../../formats/pair-by-id.js";
import { readDecompositions } from "../../formats/read-decompositions.js";
import { InputError } from "../../core/input-error.js";
import { type InputOptions, loadMatrices } from "./input.js";

/** Reads the matrices of one file, and pairs each decomposition of another with its matrix. */
export async function loadPairs(file: string, decompositionFile: string, options: InputOptions) {
  if (file === "-" && decompositionFile === "-") {
    throw new InputError("stdin can hold the matrix or the decomposition, not both");
  }
  const matrices = await loadMatrices(file, options);
  const pairs = await parseFile(decompositionFile, async (bytes) =>
    pairById(matrices, await readDecompositions(bytes), options.instance),
  );
  return { matrices, pairs };
}
