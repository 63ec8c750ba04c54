import { worstRun } from "../../src/methods/reference/extreme-runs.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { certify } from "../../src/optimum/certify.js";
import {
  type Counterexample,
  COUNTEREXAMPLE_FORMAT,
} from "../../src/checkers/counterexamples/counterexample.js";
import { misses } from "../known-answers.js";

/** A counterexample in which Greedy takes 5 terms under one tie-break, and 4 under another. */
export function greedySome(): Counterexample {
  const { matrix } = misses.find(({ target }) => target === "greedy-some")!;
  const { format, terms, lowerBound, proof } = certify(matrix);
  return {
    format: COUNTEREXAMPLE_FORMAT,
    target: "greedy-some",
    matrix: matrixToJson(matrix),
    optimum: { format, status: "optimal", terms, lowerBound, proof },
    heuristic: { terms: termsToJson(worstRun(matrix, "greedy")) },
    smallest: { status: "found", reason: "not searched" },
    found: { seed: 1 },
  };
}
