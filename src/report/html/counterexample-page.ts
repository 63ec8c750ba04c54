import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { toExact } from "../../core/exact.js";
import type { Counterexample } from "../../checkers/counterexamples/counterexample.js";
import { isTarget, meanings } from "../../checkers/counterexamples/targets.js";
import { html, type Markup } from "../markup.js";
import { counted } from "../text/layout.js";
import { badge, legend, matrixFigure, matrixSource, stepsFigure } from "./figures.js";
import { page } from "./page.js";
import { termsTable } from "./terms-table.js";

const RUNNERS = {
  "birkhoff-some": "A run of Birkhoff's rule",
  "birkhoff-every": "The best run of Birkhoff's rule",
  "greedy-some": "A run of Greedy",
  "greedy-every": "The best run of Greedy",
  family: "The best run of the family",
  rule: "The run of your rule",
  command: "The command's answer",
};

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
  const { target, found } = counterexample;
  const { matrix, heuristic, optimum } = runsOf(counterexample);
  return page(
    `search ${isTarget(target) ? target : ""}`,
    `${counted(heuristic.length, "term")} where ${optimum.length} are enough`,
    html`${claimFigure(counterexample)}${matrixSource(matrix)}
      <h2>Step by step</h2>
      ${legend("covered", "annihilated")}${comparisonFigure(counterexample)}
      <h2>${RUNNERS[target]}</h2>
      ${termsTable(matrix, heuristic)}
      <h2>${shorterName(counterexample)}</h2>
      ${termsTable(matrix, optimum)}
      <h2>To find it again</h2>
      ${found.command ? html`<pre>${found.command}</pre>` : html`<p>The seed was ${found.seed}.</p>`}`,
  );
}

/** The matrix, beside what is claimed of it and how much of that is proved. */
export function claimFigure(counterexample: Counterexample): Markup {
  const { target, heuristic, optimum, smallest, maximized, found } = counterexample;
  const [longer, shorter] = [heuristic.terms.length, optimum.terms.length];
  const runs = isTarget(target)
    ? `${meanings[target].runs} takes ${meanings[target].every ? "at least " : ""}`
    : `the ${target} takes `;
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
      <p>On this matrix ${runs}<b>${counted(longer, "term")}</b>, and ${enough}.</p>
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
      <header><b>${counted(heuristic.length, "term")}</b>${RUNNERS[counterexample.target]}</header>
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
