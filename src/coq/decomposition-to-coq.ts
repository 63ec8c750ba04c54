import { type Kind, KINDS } from "../laws/law.js";
import { type TermLike, toTerms } from "../matrix/decomposition.js";
import { oneOf } from "../core/input-error.js";
import { type CoqFile, coqFile } from "./coq-file.js";
import { decomposes, isDistinct, isOptimal, isRun } from "./theorems.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";

/**
 * States in Coq that the terms decompose the matrix, and are of the given kind. Nothing is checked
 * here: `coqc` accepts the file only if the claim is exactly true.
 *
 * @example
 * ```ts
 * const matrix = balancedMatrix([[1, 2], [2, 1]]);
 * const { source } = decompositionToCoq(matrix, greedy(matrix), "greedy");
 * ```
 */
export function decompositionToCoq(
  given: MatrixLike,
  terms: readonly TermLike[],
  kind: Kind = "valid",
): CoqFile {
  oneOf("the kind", kind, KINDS);
  const matrix = toMatrix(given);
  const { order } = matrix;
  const theorems = [decomposes(order, "terms"), isDistinct("terms")];
  if (kind === "optimal") theorems.push(isOptimal(order, "terms"));
  else if (kind !== "valid") theorems.push(isRun(order, "terms", kind));
  return coqFile(matrix, { terms: toTerms(terms) }, theorems);
}
