import { type BalancedMatrix, matrixToJson } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { exactText } from "../../core/exact.js";
import { table } from "./layout.js";

/** A matrix with its columns aligned. */
export function matrixText(matrix: BalancedMatrix): string {
  return table(matrixToJson(matrix), "r");
}

/** A term a line. Permutations are written as `--exclude` takes them. */
export function termsText(terms: readonly Term[]): string {
  const rows = terms.map((term) => [exactText(term.coefficient), term.permutation.join(",")]);
  return table([["coefficient", "permutation"], ...rows], "rl");
}
