import { drawFrom, pairsOfDraws } from "../../../src/problems/draw/draw.js";
import type { LoadedProblem } from "../../../src/problems/problem.js";
import {
  pairsMarkup,
  pairTermsSection,
  problemFigure,
} from "../../../src/report/html/problem-figures.js";
import { html } from "../../../src/report/markup.js";

/** The panels of an assignment or a demand: its matrix, its terms, and the draw of a seed. */
export function pairPanels(loaded: LoadedProblem, seed: string): Record<string, string> {
  return {
    loaded: problemFigure(loaded).source,
    "pair-terms": pairTermsSection(loaded).source,
    drawn: drawPanel(loaded, seed).source,
  };
}

function drawPanel(loaded: LoadedProblem, seed: string) {
  if (seed === "") return html`<p class="aside">Type any text as the seed.</p>`;
  if (loaded.problem === "demand" && loaded.matrix.columns.length === 0)
    return html`<p class="aside">There is no term to draw.</p>`;
  const { draws, termIndices } = drawFrom(loaded, { seed });
  const [pairs] = pairsOfDraws(draws);
  return html`<p>
    This seed draws term ${termIndices[0] + 1}: ${pairsMarkup(pairs, loaded.labels)}
  </p>`;
}
