import { InputError } from "../../core/input-error.js";
import { writeAtomically } from "../../core/node/write-atomically.js";
import { pairTermsCsv } from "../../formats/writers/pairs-csv.js";
import { pairTermsJson } from "../../formats/writers/pairs-json.js";
import { pairTermsOf } from "../../problems/pair-terms-of.js";
import type { LoadedProblem, ProblemOptions } from "../../problems/problem.js";
import { pairTermLines } from "../../report/text/problems.js";
import { type InputOptions, onlyOne } from "../io/input.js";
import { refuseToOverwrite } from "../io/overwriting.js";
import { loadProblems } from "../io/problem.js";
import { writeResult } from "../io/write-result.js";

interface Options extends InputOptions, ProblemOptions {
  readonly out?: string;
  readonly html?: string;
}

/** What `decompose` does for an assignment or a demand. Terms are written as they are found. */
export async function decomposePairs(
  file: string,
  format: string,
  options: Options,
): Promise<void> {
  const { problem, out, html } = options;
  if (!["text", "json", "csv"].includes(format)) {
    throw new InputError(
      `the format ${format} holds only permutations; with --problem ${problem} choose text, json or csv`,
    );
  }
  refuseToOverwrite([file], [out, html]);
  const all = await loadProblems(file, options);
  if (format === "csv") onlyOne(all, file);
  if (html !== undefined) {
    const { problemPage } = await import("../../report/html/problem-page.js");
    writeAtomically(html, problemPage(all));
  }
  await writeResult(out, piecesOf(all, format));
}

function* piecesOf(all: readonly LoadedProblem[], format: string): Generator<string> {
  for (const [index, loaded] of all.entries()) {
    const terms = pairTermsOf(loaded);
    if (format === "json") yield* pairTermsJson(loaded, terms);
    else {
      if (index > 0) yield "\n";
      const lines =
        format === "csv" ? pairTermsCsv(terms, loaded.labels) : pairTermLines(loaded, terms);
      for (const line of lines) yield `${line}\n`;
    }
  }
}
