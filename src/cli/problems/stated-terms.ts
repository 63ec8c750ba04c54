import { at, InputError } from "../../core/input-error.js";
import { parseFile } from "../../core/node/read-file.js";
import { pairById } from "../../formats/pair-by-id.js";
import { readDecompositions } from "../../formats/read-decompositions.js";
import { claimedPairs } from "../../formats/terms/claimed-terms.js";
import type { Conventions } from "../../formats/terms/conventions.js";
import { pairsOf } from "../../formats/terms/given-term.js";
import type { LoadedProblem, ProblemOptions } from "../../problems/problem.js";
import { type InputOptions, showNotes } from "../io/input.js";
import { loadProblems } from "../io/problem.js";

/** Reads the matrices of one file, and gives each list of terms in another its matrix. */
export async function loadStatedTerms(
  file: string,
  termsFile: string,
  options: InputOptions & ProblemOptions & Conventions,
) {
  if (file === "-" && termsFile === "-") {
    throw new InputError("stdin can hold the matrix or the terms, not both");
  }
  const matrices = await loadProblems(file, options);
  const claims = await parseFile(termsFile, async (bytes) =>
    pairById<LoadedProblem>(matrices, await readDecompositions(bytes), options.instance).map(
      ({ loaded, stated }) => {
        const { id, problem, matrix, labels } = loaded;
        const shape = {
          rows: matrix.height,
          columns: matrix.width,
          problem,
          labels,
          matrix: () => matrix,
        };
        const read = () => {
          const { terms, floatingPoint, notes, misshapen } = claimedPairs(stated, shape, options);
          if (misshapen) throw new InputError(misshapen.message);
          const scale = stated.integerUnits ? matrix.unit : 1;
          const pairTerms = terms.map((term) => ({
            coefficient: term.coefficient.mul(scale),
            pairs: pairsOf(term),
          }));
          return { id, loaded, terms: pairTerms, floatingPoint, notes };
        };
        return id === undefined ? read() : at(`instance ${id}`, read);
      },
    ),
  );
  return { matrices, claims: showNotes(claims) };
}
