import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { toExact } from "../../core/exact.js";
import type { Counterexample } from "../../checkers/counterexamples/counterexample.js";
import { isTarget, rules, targetRecords } from "../../methods/targets.js";
import { html, type Markup } from "../markup.js";
import { counted } from "../text/layout.js";
import { runsMissing } from "../text/search.js";
import { badge, legend, matrixFigure, matrixSource, stepsFigure } from "./figures.js";
import { page } from "./page.js";
import { termsTable } from "./terms-table.js";

/** A heading for the longer of a counterexample's two decompositions. */
function longerName({ target, searched = target }: Counterexample): string {
  if (!isTarget(searched))
    return target === "rule" ? "The run of your rule" : "The command's answer";
  const record = targetRecords[searched];
  if ("method" in record) return `The terms of ${record.method}`;
  return `${record.every ? "The best" : "A"} run of ${rules[record.rule].title}`;
}

/** The matrix of a counterexample and its two decompositions, as exact values. */
export function runsOf({ matrix, heuristic, optimum }: Counterexample) {
  return {
    matrix: balancedMatrix(matrix),
    heuristic: toTerms(heuristic.terms),
    optimum: toTerms(optimum.terms),
  };
}

/** The report of `search --html`. */
export function counterexamplePage(counterexample: Counterexample): string {
  const { target, searched = target, found } = counterexample;
  const { matrix, heuristic, optimum } = runsOf(counterexample);
  return page(
    `search ${isTarget(searched) ? searched : ""}`,
    `${counted(heuristic.length, "term")} where ${optimum.length} are enough`,
    html`${claimFigure(counterexample)}${matrixSource(matrix)}
      <h2>Step by step</h2>
      ${legend("covered", "annihilated")}${comparisonFigure(counterexample)}
      <h2>${longerName(counterexample)}</h2>
      ${termsTable(matrix, heuristic)}
      <h2>${shorterName(counterexample)}</h2>
      ${termsTable(matrix, optimum)}
      <h2>To find it again</h2>
      ${found.command ? html`<pre>${found.command}</pre>` : html`<p>The seed was ${found.seed}.</p>`}`,
  );
}

/** The matrix, beside what is claimed of it and how much of that is proved. */
export function claimFigure(counterexample: Counterexample): Markup {
  const { heuristic, optimum, smallest, maximized, found } = counterexample;
  const [longer, shorter] = [heuristic.terms.length, optimum.terms.length];
  const { runs, every } = runsMissing(counterexample);
  const takes = `${runs} takes ${every ? "at least " : ""}`;
  const enough =
    optimum.status === "optimal"
      ? html`the optimum is <b>${shorter}</b>`
      : html`<b>${shorter}</b> are enough (the optimum is at least ${optimum.lowerBound})`;
  const scope = smallest.order === undefined ? "" : ` of order ${smallest.order}`;
  const minimality =
    smallest.status === "proved"
      ? badge("good", `proved smallest${scope}`)
      : badge("plain", "not proved smallest");
  return html`<div class="beside">
    ${matrixFigure(balancedMatrix(counterexample.matrix))}
    <div>
      <p>On this matrix ${takes}<b>${counted(longer, "term")}</b>, and ${enough}.</p>
      ${counterexample.greedy && html`<p>A run of Greedy takes ${counterexample.greedy.terms.length}.</p>`}
      ${maximized && html`<p>The search was for the worst ratio, and found ${longer}/${shorter}.</p>`}
      ${!maximized && html`<p class="aside">${minimality} ${smallest.reason}</p>`}
      ${found.note && html`<p class="aside">${found.note}</p>`}
    </div>
  </div>`;
}

/** The heuristic's run beside the shorter decomposition. */
export function comparisonFigure(counterexample: Counterexample): Markup {
  const { matrix, heuristic, optimum } = runsOf(counterexample);
  const { tolerance } = counterexample.heuristic;
  const slack = tolerance === undefined ? undefined : toExact(tolerance).mul(matrix.lineSum);
  return html`<div class="versus">
    <section>
      <header><b>${counted(heuristic.length, "term")}</b>${longerName(counterexample)}</header>
      ${stepsFigure(matrix, heuristic, { slack })}
    </section>
    <section>
      <header><b>${counted(optimum.length, "term")}</b>${shorterName(counterexample)}</header>
      ${stepsFigure(matrix, optimum)}
    </section>
  </div>`;
}

function shorterName({ optimum }: Counterexample): string {
  return optimum.status === "optimal" ? "An optimal decomposition" : "A shorter decomposition";
}
