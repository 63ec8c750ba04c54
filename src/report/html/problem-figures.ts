/** The pictures and tables of an assignment or a demand, for the reports and the playground. */
import type { AuditFailure } from "../../audit/report.js";
import { readable, toExact } from "../../core/exact.js";
import type { Violation } from "../../laws/law.js";
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import { fromRows } from "../../matrix/given/nested-rows.js";
import type { Pair, PairTerm } from "../../problems/pair-term.js";
import type { LoadedProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import { type Content, html, type Markup } from "../markup.js";
import { shortText } from "../svg/cell.js";
import { MAX_DRAWN_ORDER } from "../svg/density-map.js";
import { toSvg } from "../svg/drawing.js";
import { heatMap, MAX_NUMBERED_ORDER } from "../svg/heat-map.js";
import { counted } from "../text/layout.js";
import { dataTable, facts } from "./figures.js";
import { coefficientText } from "./terms-table.js";

/** What keeps a page light: the most terms that are listed or drawn, and the most pairs of one. */
const MAX_LISTED_TERMS = 400;
const MAX_DRAWN_TERMS = 24;
const MAX_PAIRS = 64;

/** The matrix as a heat map, unless it is too large, with any entry at fault marked. */
export function rectangleFigure(
  matrix: RectangularMatrix,
  { labels, fault }: { labels?: Labels; fault?: Violation } = {},
): Markup {
  const { height, width, columns } = matrix;
  const drawn = Math.max(height, width) <= MAX_DRAWN_ORDER;
  const placed = fault?.row !== undefined || fault?.column !== undefined;
  // A fault that names only a row or only a column marks all of that line.
  const markAt = (row: number, column: number) =>
    placed && (fault.row ?? row) === row && (fault.column ?? column) === column
      ? "fault"
      : undefined;
  return html`<figure class="matrix">
    ${drawn && toSvg(heatMap(matrix.toRows(), { labels, markAt }))}
    <figcaption>
      ${counted(height, "row")}, ${counted(width, "column")}, ${counted(columns.length, "nonzero")}.
      ${!drawn && `It is drawn only up to ${MAX_DRAWN_ORDER} rows and columns.`}
    </figcaption>
  </figure>`;
}

/** The first terms with their exact coefficients, out of `count` in all. */
export function pairTermsTable(
  heading: string,
  terms: readonly PairTerm[],
  { labels, count = terms.length }: { labels?: Labels; count?: number } = {},
): Markup {
  const listed = terms.slice(0, MAX_LISTED_TERMS);
  const rows = listed.map(({ coefficient, pairs }, index) => [
    index + 1,
    coefficientText(coefficient),
    pairsMarkup(pairs, labels),
  ]);
  const cut = count > listed.length || listed.some(({ pairs }) => pairs.length > MAX_PAIRS);
  return html`${dataTable(["#", heading, "Pairs"], rows)}
  ${
    cut &&
    html`<p class="aside">
      This table stops at ${MAX_LISTED_TERMS} terms and at ${MAX_PAIRS} pairs of each.
      <code>--json</code> gives everything.
    </p>`
  }`;
}

/** Each pair by its names, or else by its row and column, counting from 1. */
export function pairsMarkup(pairs: readonly Pair[], labels?: Labels): Content {
  if (pairs.length === 0) return html`<span class="aside">none</span>`;
  const shown = pairs.slice(0, MAX_PAIRS).map(([row, column]) => {
    const from = labels?.rows[row] ?? `row ${row + 1}`;
    const to = labels?.columns[column] ?? `column ${column + 1}`;
    return html`<span class="pair"><bdi>${from}</bdi> → <bdi>${to}</bdi></span> `;
  });
  return [shown, pairs.length > MAX_PAIRS && "…"];
}

/** The matrix on which a library broke a law, and the terms or the draws that it gave. */
export function pairEvidence(failure: AuditFailure): Markup {
  const terms = (failure.terms ?? []).map(({ coefficient, pairs = [] }) => ({
    coefficient: toExact(coefficient),
    pairs,
  }));
  return html`${rectangleFigure(new RectangularMatrix(fromRows(failure.matrix)), { fault: failure })}
  ${terms.length > 0 && pairTermsTable("Coefficient or frequency", terms)}`;
}

/** A problem's matrix, and the notes on how it was read. */
export function problemFigure({ matrix, labels, notes }: LoadedProblem): Markup {
  return html`${rectangleFigure(matrix, { labels })}
  ${notes.map((note) => html`<p class="aside">Note: ${note}</p>`)}`;
}

/** Our own terms of a problem: their number, their table and, where they are small, pictures. */
export function pairTermsSection({ problem, matrix, labels }: LoadedProblem): Markup {
  const { words, total, terms: findTerms } = problemNamed(problem);
  const terms: PairTerm[] = [];
  let count = 0;
  for (const { amount, pairs } of findTerms(matrix)) {
    if (++count > MAX_LISTED_TERMS) continue;
    terms.push({ coefficient: matrix.unit.mul(amount), pairs: pairs() });
  }
  const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);
  const small = Math.max(matrix.height, matrix.width) <= MAX_NUMBERED_ORDER;
  const rows = small ? matrix.toRows() : [];
  const pictures = terms.slice(0, small ? MAX_DRAWN_TERMS : 0).map((term, index) => {
    const markAt = (row: number, column: number) =>
      term.pairs.some((pair) => pair[0] === row && pair[1] === column) ? "covered" : undefined;
    return html`<li class="step">
      <p><span>Term ${index + 1}</span> <b>${shortText(term.coefficient)}</b></p>
      ${toSvg(heatMap(rows, { markAt }))}
    </li>`;
  });
  return html`${facts(["Terms", count], [capitalised(words.total), readable(total(matrix))])}
  ${pairTermsTable(capitalised(words.coefficient), terms, { labels, count })}
  ${
    pictures.length > 0 &&
    html`<p class="aside">
        Each picture is the matrix, with the pairs of one term outlined.
        ${pictures.length < count && `The first ${pictures.length} terms are drawn.`}
      </p>
      <ol class="steps">
        ${pictures}
      </ol>`
  }`;
}
