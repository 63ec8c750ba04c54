import { exactText } from "../../core/exact.js";
import { type PairTerm, pairTermToJson } from "../../problems/pair-term.js";
import type { LoadedProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import { jsonLine } from "./json-line.js";
import { readingToJson } from "./json.js";

/** The line that `decompose --json` prints for an assignment or a demand, a term at a time. */
export function* pairTermsJson(
  loaded: LoadedProblem,
  terms: Iterable<PairTerm>,
): Generator<string> {
  const { id, problem, matrix } = loaded;
  const { height, width } = matrix;
  const total = exactText(problemNamed(problem).total(matrix));
  const head = { id, problem, height, width, total, coverage: "1", ...readingToJson(loaded) };
  yield `${jsonLine(head).slice(0, -1)},"terms":[`;
  let separator = "";
  for (const term of terms) {
    yield separator + JSON.stringify(pairTermToJson(term));
    separator = ",";
  }
  yield "]}\n";
}
