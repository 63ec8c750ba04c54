import type { Comparison } from "../../compare/comparison.js";
import { html, svg } from "../markup.js";
import { toSvg } from "../svg/drawing.js";
import { marks, termCountsPlot } from "../svg/term-counts.js";
import { comparisonLines, comparisonRemarks, summaryLines } from "../text/compare.js";
import { counted } from "../text/layout.js";
import { dataTable } from "./figures.js";
import { page } from "./page.js";

/** The report of `compare --html`. `settings` is a sentence on the seed and the time limit. */
export function comparisonPage(comparison: Comparison, settings: string): string {
  const { columns, rows } = comparison;
  const key = columns.map(
    (name, column) =>
      html`<li>
        ${svg`<svg width="14" height="14" aria-hidden="true">${marks(column, [[7, 7]])}</svg>`}${name}
      </li>`,
  );
  const [fileHeading, ...files] = comparisonLines(comparison, true);
  const [heading, ...matrices] = comparisonLines(comparison, false);
  return page(
    "compare",
    `Terms on ${counted(rows.length, "matrix", "matrices")}`,
    html`<figure>
        <ul class="legend">
          ${key}
        </ul>
        ${toSvg(termCountsPlot(comparison))}
        <figcaption>
          Lower is better. The shaded area is the lower bound, which no decomposition goes below.
        </figcaption>
      </figure>
      ${dataTable(fileHeading, [...files, ...summaryLines(comparison)])}
      ${[...comparisonRemarks(comparison), settings].map((remark) => html`<p class="aside">${remark}</p>`)}
      <h2>Each matrix</h2>
      ${dataTable(heading, matrices)}`,
  );
}
