import { readable } from "../../core/exact.js";
import { coverageOf } from "../../matrix/early-stop.js";
import type { DecompositionSettings, Result } from "../../formats/writers/result.js";
import { html, type Markup } from "../markup.js";
import { counted } from "../text/layout.js";
import { badge, facts, matrixSource, stepsFigure } from "./figures.js";
import { loadedFigure } from "./loaded-figure.js";
import { page } from "./page.js";
import { termsTable } from "./terms-table.js";

/** The report of `decompose --html`, for the one or several matrices of a file. */
export function decompositionPage(
  results: readonly Result[],
  settings: DecompositionSettings,
): string {
  const [{ matrix, terms }] = results;
  const title =
    results.length === 1
      ? `A matrix of order ${matrix.order} in ${counted(terms.length, "term")}`
      : `Decompositions of ${results.length} matrices`;
  const sections = results.map((result, index) => [
    (results.length > 1 || result.id !== undefined) &&
      html`<h2>${result.id ?? `Matrix ${index + 1}`}</h2>`,
    section(result, settings, results.length > 1),
  ]);
  return page("decompose", title, sections);
}

function section(
  result: Result,
  { method, tieBreak, seed }: DecompositionSettings,
  folded: boolean,
): Markup {
  const { matrix, terms, lowerBound, labels } = result;
  const coverage = coverageOf(matrix, terms);
  const part = (title: string, body: Markup) =>
    folded
      ? html`<details>
          <summary>${title}</summary>
          ${body}
        </details>`
      : html`<h2>${title}</h2>
          ${body}`;
  return html`${facts(
      ["Terms", terms.length],
      ["Lower bound", lowerBound],
      ["Method", method],
      tieBreak !== undefined && ["Tie-break", tieBreak],
      seed !== undefined && ["Seed", seed],
    )}
    <p>
      ${
        coverage.lt(1)
          ? html`These terms cover ${readable(coverage)} of the matrix. All of it needs at least
            ${lowerBound}.`
          : terms.length === lowerBound
            ? html`${badge("good", "optimal")} The terms are as few as the lower bound.`
            : html`The optimum is from ${lowerBound} to ${terms.length} terms.
                <code>birkhoff-check optimum</code> narrows that down.`
      }
    </p>
    ${loadedFigure(result)}${matrixSource(matrix)}
    ${part("Terms", termsTable(matrix, terms, labels))}
    ${part("Step by step", stepsFigure(matrix, terms, { key: true }))}`;
}
