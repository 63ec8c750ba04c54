import { parseFile } from "../../core/node/read-file.js";
import { pairById } from "../../formats/pair-by-id.js";
import { readDecompositions } from "../../formats/read-decompositions.js";
import { type ClaimOptions, claimedTerms } from "../../formats/terms/claimed-terms.js";
import { at, InputError } from "../../core/input-error.js";
import { type Confirm, type InputOptions, loadMatrices, showNotes } from "./input.js";

/** Reads the matrices of one file, and pairs each decomposition of another with its matrix. */
export async function loadPairs(
  file: string,
  decompositionFile: string,
  options: InputOptions & ClaimOptions,
  confirm?: Confirm,
) {
  if (file === "-" && decompositionFile === "-") {
    throw new InputError("stdin can hold the matrix or the decomposition, not both");
  }
  const matrices = await loadMatrices(file, options, confirm);
  const pairs = await parseFile(decompositionFile, async (bytes) =>
    pairById(matrices, await readDecompositions(bytes), options.instance).map(
      ({ loaded, stated }) => {
        const read = () => claimedTerms(stated, loaded, options);
        return {
          loaded,
          claimed: stated.id === undefined ? read() : at(`instance ${stated.id}`, read),
        };
      },
    ),
  );
  showNotes(pairs.map(({ loaded, claimed }) => ({ id: loaded.id, notes: claimed.notes })));
  return { matrices, pairs };
}
