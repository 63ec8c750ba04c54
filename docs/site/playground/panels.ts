import type { Labels } from "../../../src/matrix/balancing/loaded-matrix.js";
import type { Kind, Outcome } from "../../../src/laws/law.js";
import { lawsFor } from "../../../src/laws/laws.js";
import type { Verdict } from "../../../src/laws/verify.js";
import {
  type BalancedMatrix,
  isZero,
  placeOf,
  toRows,
} from "../../../src/matrix/balanced-matrix.js";
import type { Term } from "../../../src/matrix/decomposition.js";
import { maximum, toDouble } from "../../../src/core/exact.js";
import type { Optimum } from "../../../src/optimum/optimum.js";
import { badge, facts, matrixFigure, stepsFigure } from "../../../src/report/html/figures.js";
import { termsTable } from "../../../src/report/html/terms-table.js";
import { html, type Markup } from "../../../src/report/markup.js";
import { shade, shortText } from "../../../src/report/svg/cell.js";
import { MAX_NUMBERED_ORDER } from "../../../src/report/svg/heat-map.js";
import { counted } from "../../../src/report/text/layout.js";
import { OUTCOME_WORDS, verdictSummary } from "../../../src/report/text/verdict.js";

/** What is left, as buttons from which to pick the next permutation. */
export function residualPanel(
  matrix: BalancedMatrix,
  residual: BalancedMatrix,
  steps: number,
  labels?: Labels,
): Markup {
  if (isZero(residual)) {
    return html`<p>
      ${badge("good", "done")} Nothing is left after <b>${counted(steps, "term")}</b>.
    </p>`;
  }
  const caption = html`<p class="aside">What is left after ${counted(steps, "step")}:</p>`;
  if (matrix.order > MAX_NUMBERED_ORDER) return html`${caption}${matrixFigure(residual)}`;
  const largest = maximum(toRows(matrix).flat());
  const buttons = toRows(residual).map((entries, row) =>
    entries.map((value, column) => {
      const place = labels
        ? `${labels.rows[row]}, ${labels.columns[column]}`
        : placeOf(row, column);
      const look =
        value.n === 0n
          ? html`disabled`
          : html`style="--shade: ${shade(toDouble(value.div(largest)))}"`;
      return html`<button
        type="button"
        data-row="${row}"
        data-column="${column}"
        aria-pressed="false"
        aria-label="${place}: ${shortText(value)}"
        ${look}
      >
        ${shortText(value)}
      </button>`;
    }),
  );
  return html`${caption}
    <div class="scrolls">
      <div class="entries" data-order="${matrix.order}" style="--order: ${matrix.order}">
        ${buttons}
      </div>
    </div>`;
}

export function stepsPanel(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  labels?: Labels,
): Markup {
  if (terms.length === 0) return html``;
  return html`${stepsFigure(matrix, terms, { focus: terms.length - 1, key: true })}
    <details>
      <summary>The terms so far</summary>
      ${termsTable(matrix, terms, labels)}
    </details>`;
}

export function optimumPanel(
  matrix: BalancedMatrix,
  { terms, lowerBound, status }: Optimum,
): Markup {
  const settled = status === "optimal";
  return html`${facts(
    [settled ? "Optimum" : "Shortest found", counted(terms.length, "term")],
    ["Proved lower bound", lowerBound],
    ["Status", badge(settled ? "good" : "open", status)],
  )}${stepsFigure(matrix, terms)}`;
}

const TONES = { passed: "good", failed: "bad", undecided: "open", inapplicable: "plain" } as const;

/** The laws of a kind with their outcomes, the violated ones first. */
export function lawsPanel(kind: Kind, verdict?: Verdict): Markup {
  if (!verdict) return html`<p class="aside">The laws are checked once nothing is left.</p>`;
  const failed = (id: string) => Number(verdict.outcomes[id] === "failed");
  const items = lawsFor(kind)
    .sort((a, b) => failed(b.id) - failed(a.id))
    .map(({ id, statement }) => {
      const outcome: Outcome = verdict.outcomes[id];
      const failure = verdict.failures.find(({ law }) => law === id);
      return html`<li class="${outcome}">
        <a href="laws.html#${id}" title="${statement}">${id}</a>
        ${badge(TONES[outcome], OUTCOME_WORDS[outcome])}
        ${failure && html`<p class="message">${failure.message}</p>`}
      </li>`;
    });
  const provenance = verdict.proved
    ? "This verdict is proved: a checker that is proved in Coq gave it, here in your browser."
    : "This verdict is only tested: the checker that is proved in Coq did not give it.";
  return html`<p>Held to <b>${kind}</b>. ${verdictSummary(verdict)}.</p>
    <p class="aside">${provenance}</p>
    <ul class="outcomes">
      ${items}
    </ul>`;
}
