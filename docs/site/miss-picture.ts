import type { BalancedMatrix } from "../../src/matrix/balanced-matrix.js";
import type { Term } from "../../src/matrix/decomposition.js";
import { runsOf } from "../../src/report/html/counterexample-page.js";
import { svg } from "../../src/report/markup.js";
import { drawCell, shortText } from "../../src/report/svg/cell.js";
import { placed } from "../../src/report/svg/drawing.js";
import { stepDrawings } from "../../src/report/svg/steps.js";
import { card } from "./card.js";
import { readCorpus, smallestMiss } from "./corpus.js";

const GAP = 20;

/** Greedy's run above the optimum, on the corpus's smallest matrix where every tie-break misses. */
export function missPicture(): string {
  const { matrix, heuristic, optimum } = runsOf(smallestMiss(readCorpus(), "greedy-every"));
  const above = row(matrix, heuristic, `Greedy takes ${heuristic.length} terms`, "at best");
  const below = row(matrix, optimum, `${optimum.length} terms are enough`, "the optimum");
  const keyTop = above.height + GAP + below.height + 14;
  const key = (["covered", "annihilated"] as const).map((mark, index) => {
    const x = index * (above.width / 2 - 20);
    const words = ["the step's permutation", "an entry that the step turns to zero"][index];
    const cell = drawCell({ x, y: keyTop, width: 22, height: 22, share: 0.3, text: "", mark });
    return svg`${cell}<text x="${x + 29}" y="${keyTop + 15.5}" font-size="13" opacity=".75">${words}</text>`;
  });
  return card({
    width: above.width,
    height: keyTop + 16,
    description: `${above.description}, but ${below.description}, on a matrix of ${matrix.order} rows`,
    content: [placed(above, 0, 0), placed(below, 0, above.height + GAP), key],
  });
}

function row(matrix: BalancedMatrix, terms: readonly Term[], title: string, aside: string) {
  const steps = stepDrawings(matrix, terms);
  const [{ width, height }] = steps;
  const frames = steps.map((step, index) => {
    const x = index * (width + GAP);
    const caption = svg`<text x="${x + width / 2}" y="42" text-anchor="middle">take <tspan font-weight="700">${shortText(terms[index].coefficient)}</tspan></text>`;
    const arrow =
      index > 0 &&
      svg`<path d="M${x - 12} ${43 + height / 2}l5 6-5 6" fill="none" stroke="currentColor" stroke-width="1.5" opacity=".5"/>`;
    return [caption, arrow, placed(step, x, 49)];
  });
  const heading = svg`<text x="2" y="16" font-size="18"><tspan font-weight="700">${title}</tspan><tspan dx="10" font-size="14" opacity=".75">${aside}</tspan></text>`;
  return {
    width: steps.length * (width + GAP) - GAP,
    height: 49 + height,
    description: title,
    content: [heading, frames],
  };
}
