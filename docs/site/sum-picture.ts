import { readable } from "../../src/core/exact.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { toRows } from "../../src/matrix/views.js";
import { decompose } from "../../src/problems/decompose.js";
import { svg } from "../../src/report/markup.js";
import { placed } from "../../src/report/svg/drawing.js";
import { heatMap } from "../../src/report/svg/heat-map.js";
import { card } from "./card.js";

/** The room between two matrices, which holds a sign and a coefficient. */
const GAP = 66;

/** What a decomposition is: a small matrix, written as a weighted sum of permutations. */
export function sumPicture(): string {
  const matrix = balancedMatrix([
    [8, 2, 0],
    [2, 5, 3],
    [0, 3, 7],
  ]);
  const terms = decompose(matrix);
  const whole = heatMap(toRows(matrix));
  const middle = whole.height / 2 + 6;
  let width = whole.width;
  const parts = terms.map(({ coefficient, permutation }, index) => {
    const drawing = heatMap(toRows(sumOfTerms([{ coefficient: 1, permutation }])));
    const left = width;
    width += GAP + drawing.width;
    const label = svg`<text x="${left + 9}" y="${middle}" font-size="18">${index === 0 ? "=" : "+"}<tspan dx="7" font-weight="700">${readable(coefficient)}</tspan><tspan dx="4">×</tspan></text>`;
    return [label, placed(drawing, left + GAP, 0)];
  });
  return card({
    width,
    height: whole.height,
    description: `${whole.description}, as a weighted sum of ${terms.length} permutations`,
    content: [placed(whole, 0, 0), parts],
  });
}
