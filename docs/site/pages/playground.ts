import { TIE_BREAKS } from "../../../src/methods/reference/tie-breaks.js";
import { KINDS } from "../../../src/laws/law.js";
import { type BalancedMatrix, matrixToJson } from "../../../src/matrix/balanced-matrix.js";
import { PROBLEMS } from "../../../src/problems/problems.js";
import { html } from "../../../src/report/markup.js";
import { matrixText } from "../../../src/report/text/terms.js";
import { embed } from "../site-page.js";

/** The address of the playground with a matrix in it. */
export function playgroundLink(matrix: BalancedMatrix): string {
  const text = matrixToJson(matrix).map((row) => row.join(" "));
  return `playground.html?matrix=${encodeURIComponent(text.join("\n"))}`;
}

const LABELLED = `,Room 1,Room 2,Room 3
Ana,0.500,0.333,0.167
Ben,0.167,0.500,0.333
Caro,0.333,0.167,0.500`;

const COURSES = `,Pottery,Choir
Ama,60%,40%
Bruno,70%,30%
Chen,70%,30%`;

const TRAFFIC = `,Oslo,Riga,Rome
Lyon,1,2,4
Graz,2,0,2`;

/** The command's flags for reading, since its messages name them. An empty list takes any text. */
const FLAGS: Record<string, string[]> = {
  pad: ["on"],
  abs: ["on"],
  scale: ["on"],
  exact: ["on"],
  header: ["on", "off"],
  labels: ["on", "off"],
  edges: ["on", "off"],
  decimal: ["point", "comma"],
  delimiter: [],
  tolerance: [],
  instance: [],
};

const options = (values: readonly string[]) =>
  values.map((value) => html`<option>${value}</option>`);

/** The playground's form, which starts with the first example. playground/controls.ts drives it. */
export function playgroundPage(matrices: Record<string, BalancedMatrix>): string {
  const examples = Object.entries(matrices).map(([name, matrix]) => [name, matrixText(matrix)]);
  examples.push(["Rounded, with labels", LABELLED]);
  examples.push(["An assignment", COURSES, "assignment"], ["A demand", TRAFFIC, "demand"]);
  const flags = Object.entries(FLAGS).map(([name, values]) => {
    const field =
      values.length === 0
        ? html`<input name="${name}" />`
        : html`<select name="${name}">
            <option value="">default</option>
            ${options(values)}
          </select>`;
    return html`<label><code>--${name}</code>${field}</label>`;
  });
  const form = html`<div id="workbench" aria-busy="true">
    <noscript><p class="message">The playground needs JavaScript.</p></noscript>
    <div class="controls" role="group" aria-label="Examples">
      ${examples.map(([name, text, problem = "balanced"]) => html`<button type="button" data-example="${text}" data-problem="${problem}">${name}</button>`)}
    </div>
    <div class="beside">
      <div id="source">
        <label class="aside" for="matrix">Paste CSV, JSON or a printed array</label>
        <textarea id="matrix" rows="6" spellcheck="false" autocapitalize="off">
${examples[0][1]}</textarea>
        <div class="controls">
          <label
            ><code>--problem</code
            ><select id="problem" name="problem">
              ${options(PROBLEMS)}
            </select></label
          >
        </div>
        <details>
          <summary>How to read it</summary>
          <div id="reading" class="controls">${flags}</div>
        </details>
      </div>
      <div>
        <p id="input-error" class="message" role="alert"></p>
        <div id="loaded"></div>
      </div>
    </div>
    <div id="pair-results" hidden>
      <h2>A draw</h2>
      <div class="controls">
        <label>Seed <input id="seed" value="1" autocomplete="off" /></label>
      </div>
      <div id="drawn" aria-live="polite"></div>
      <h2>The terms</h2>
      <div id="pair-terms"></div>
    </div>
    <div id="results" hidden>
      <h2>A run</h2>
      <div id="rules" class="controls" role="radiogroup" aria-label="Who picks the permutation">
        <label><input type="radio" name="rule" value="greedy" checked />Greedy</label>
        <label><input type="radio" name="rule" value="birkhoff" />Birkhoff</label>
        <label><input type="radio" name="rule" value="picked" />Pick it yourself</label>
        <label id="ties"
          >Ties (seed 1)
          <select id="tie-break">
            ${options(TIE_BREAKS)}
          </select></label
        >
      </div>
      <div class="controls">
        <button type="button" id="step">Take a step</button>
        <button type="button" id="finish">Finish</button>
        <button type="button" id="back">Undo</button>
        <button type="button" id="reset">Reset</button>
      </div>
      <div id="picking" class="controls" hidden>
        <label for="permutation" style="white-space: normal"
          >Tap an entry in each row, or type each row's column, from 0:</label
        >
        <input id="permutation" autocomplete="off" />
      </div>
      <p id="step-error" class="message" role="alert"></p>
      <div id="residual" aria-live="polite"></div>
      <div id="taken"></div>
      <h2>The optimum</h2>
      <div class="controls">
        <span id="solving" role="status"></span>
        <button type="button" id="stop" hidden>Stop</button>
      </div>
      <div id="best"></div>
      <h2>The laws</h2>
      <div class="controls">
        <label
          >Hold the run to
          <select id="kind">
            <option value="auto">its own rule</option>
            ${options(KINDS)}
          </select></label
        >
      </div>
      <div id="verdict"></div>
    </div>
    <script defer src="assets/playground.js"></script>
  </div>`;
  return `# Playground

This page runs the library itself, in exact arithmetic, and sends nothing anywhere. Step through a
heuristic, or pick the permutations yourself and try to reach the optimum. For an
[assignment or a demand](lottery.html), it shows the terms and draws one.

${embed(form)}`;
}
