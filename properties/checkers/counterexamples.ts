import { readFileSync } from "node:fs";
import { balancedMatrix, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { worstRun } from "../../src/methods/reference/extreme-runs.js";
import { certify } from "../../src/optimum/certify.js";

/** A true counterexample as release 0.1.0 wrote it, in a fresh copy that a test may alter. */
export const greedyEvery = () =>
  JSON.parse(readFileSync(new URL("version-1-counterexample.json", import.meta.url), "utf8"));

/** Greedy takes 4 or 5 terms here, depending on how it breaks ties. */
export const GREEDY_SOME = [
  [1, 2, 3],
  [2, 2, 2],
  [3, 2, 1],
];

/** A file with a true certificate and the rule's longest run, whatever the target claims of it. */
export function counterexample(target, rows) {
  const matrix = balancedMatrix(rows);
  const { format, terms, lowerBound, proof } = certify(matrix);
  return {
    ...greedyEvery(),
    target,
    matrix: matrixToJson(matrix),
    optimum: { format, status: "optimal", terms, lowerBound, proof },
    heuristic: { terms: termsToJson(worstRun(matrix, target.split("-")[0])) },
  };
}

/** Every run of Birkhoff's rule misses here, but the file's run has 7 terms where 6 are enough. */
export const notShortest = () =>
  counterexample("birkhoff-every", [
    [4, 4, 3, 0],
    [4, 0, 3, 4],
    [3, 3, 2, 3],
    [0, 4, 3, 4],
  ]);
