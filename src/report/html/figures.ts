import { type BalancedMatrix, matrixToJson, toRows } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { exactText } from "../../core/exact.js";
import { type Content, html, type Markup } from "../markup.js";
import { drawCell, type Mark, shortText } from "../svg/cell.js";
import { blockSize, densityMap, MAX_DRAWN_ORDER } from "../svg/density-map.js";
import { toSvg } from "../svg/drawing.js";
import { heatMap, type HeatMapOptions } from "../svg/heat-map.js";
import { stepDrawings, type StepOptions } from "../svg/steps.js";
import { counted } from "../text/layout.js";

/** What keeps a page light: a run is drawn with at most so many steps, and so many cells. */
const MAX_STEPS = 60;
const MAX_CELLS = 6000;

/** Above this order the cells of a step are too small to show its permutation. */
const MAX_STEPPED_ORDER = 32;

/** A matrix of any order as a heat map, with its size for a caption. */
export function matrixFigure(matrix: BalancedMatrix, options: HeatMapOptions = {}): Markup {
  const { order, lineSum, multiples } = matrix;
  const inBlocks = order > MAX_DRAWN_ORDER;
  const size = blockSize(order);
  return html`<figure class="matrix">
    ${toSvg(inBlocks ? densityMap(matrix) : heatMap(toRows(matrix), options))}
    <figcaption>
      Order ${order}, line sum ${shortText(lineSum)}, ${counted(multiples.length, "nonzero")}.
      ${inBlocks && `Each square is the sum of a block of ${size} by ${size} entries.`}
    </figcaption>
  </figure>`;
}

/** The exact entries, folded away, in a form that every command reads. */
export function matrixSource(matrix: BalancedMatrix): Content {
  if (matrix.order > MAX_DRAWN_ORDER) return undefined;
  const csv = matrixToJson(matrix).map((row) => row.join(","));
  return html`<details>
    <summary>The exact matrix, as CSV</summary>
    <pre>${csv.join("\n")}</pre>
  </details>`;
}

export interface StepsFigureOptions extends Pick<StepOptions, "fault" | "slack"> {
  /** A step to show even if the run is too long to draw. By default that at fault, or the first. */
  readonly focus?: number;
  /** Whether a legend comes first. By default not. */
  readonly key?: boolean;
}

/** A run step by step. Of a long one it draws the start, or else what leads up to the focus. */
export function stepsFigure(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  { fault, focus = fault?.step ?? 0, key, slack }: StepsFigureOptions = {},
): Markup {
  if (matrix.order > MAX_STEPPED_ORDER) {
    return html`<p class="aside">Steps are drawn only up to order ${MAX_STEPPED_ORDER}.</p>`;
  }
  const room = Math.min(MAX_STEPS, Math.floor(MAX_CELLS / matrix.order ** 2));
  const end = Math.min(terms.length, Math.max(room, focus + 1));
  const start = Math.max(0, end - room);
  const steps = stepDrawings(matrix, terms.slice(0, end), { from: start, fault, slack }).map(
    (drawing, index) => {
      const step = start + index;
      const { coefficient } = terms[step];
      return html`<li class="${step === fault?.step ? "step at-fault" : "step"}">
        <p>
          <span>${step === fault?.step && "✗ "}Step ${step + 1}</span>
          <b title="${exactText(coefficient)}">take ${shortText(coefficient)}</b>
        </p>
        ${toSvg(drawing)}
      </li>`;
    },
  );
  const part = `Steps ${start + 1} to ${end} of ${terms.length} are drawn.`;
  const marks: Mark[] = ["covered", "annihilated"];
  if (fault?.step !== undefined && fault.column !== undefined) marks.push("fault");
  return html`${key && legend(...marks)}
    <ol class="steps">
      ${steps}
    </ol>
    ${steps.length < terms.length && html`<p class="aside">${part}</p>`}
    ${slack && html`<p class="aside">A remainder within ${shortText(slack)} of zero is drawn as zero.</p>`}`;
}

const MEANINGS: Record<Mark, string> = {
  covered: "covered by the step's permutation",
  annihilated: "annihilated: the step leaves zero",
  fault: "the entry at fault",
  added: "raised by padding",
};

/** Explains the marks. */
export function legend(...marks: Mark[]): Markup {
  const items = marks.map((mark) => {
    const size = { width: 24, height: 24 };
    const content = drawCell({ x: 0, y: 0, ...size, share: 0.3, text: "", mark });
    return html`<li>
      ${toSvg({ ...size, description: `The mark ${mark}`, content })}${MEANINGS[mark]}
    </li>`;
  });
  return html`<ul class="legend">
    ${items}
  </ul>`;
}

/** A few headline values, each under its name. */
export function facts(...pairs: (readonly [name: string, value: Content] | false)[]): Markup {
  const items = pairs.map(
    (pair) =>
      pair &&
      html`<div>
        <dt>${pair[0]}</dt>
        <dd>${pair[1]}</dd>
      </div>`,
  );
  return html`<dl class="facts">${items}</dl>`;
}

/** A table that scrolls sideways where the screen is narrow. */
export function dataTable(head: readonly string[], rows: readonly (readonly Content[])[]): Markup {
  const row = (cells: readonly Content[]) =>
    html`<tr>
      ${cells.map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  return html`<div class="scrolls" tabindex="0">
    <table>
      <thead>
        <tr>
          ${head.map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(row)}
      </tbody>
    </table>
  </div>`;
}

const SIGNS = { good: "✓", bad: "✗", open: "?", plain: "–" };

/** A verdict in words, with a sign and a colour that repeat it. */
export function badge(tone: keyof typeof SIGNS, text: string): Markup {
  return html`<span class="badge ${tone}"
    ><span aria-hidden="true">${SIGNS[tone]}</span> ${text}</span
  >`;
}
