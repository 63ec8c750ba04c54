import type { LoadedProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import { html } from "../markup.js";
import { page } from "./page.js";
import { pairTermsSection, problemFigure } from "./problem-figures.js";

/** The report of `decompose --html`, for the assignments or the demands of a file. */
export function problemPage(all: readonly LoadedProblem[]): string {
  const [{ problem }] = all;
  const sections = all.map(
    (loaded) =>
      html`${loaded.id !== undefined && html`<h2>${loaded.id}</h2>`}${problemFigure(loaded)}
      ${pairTermsSection(loaded)}`,
  );
  const title = problem === "demand" ? "A schedule for a demand" : "A lottery for an assignment";
  return page(
    "decompose",
    title,
    html`<p>In the matrix, ${problemNamed(problem).summary}.</p>
      ${sections}`,
  );
}
