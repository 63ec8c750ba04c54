import { writeAtomically } from "../../core/node/write-atomically.js";
import { pairTermsCsv } from "../../formats/writers/pairs-csv.js";
import { pairTermsJson } from "../../formats/writers/pairs-json.js";
import { pairTermsOf } from "../../problems/pair-terms-of.js";
import type { LoadedProblem, ProblemOptions } from "../../problems/problem.js";
import { pairTermLines } from "../../report/text/problems.js";
import type { Confirm, InputOptions } from "../io/input.js";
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
  confirm: Confirm,
): Promise<void> {
  const { out, html } = options;
  refuseToOverwrite([file], [out, html]);
  const all = await loadProblems(file, options, confirm);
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
