import { tree, treeMatrix, treeTerms } from "../../src/paper/tree-matrix.js";
import { entry } from "../../src/matrix/balanced-matrix.js";
import type { Term } from "../../src/matrix/decomposition.js";
import { svg } from "../../src/report/markup.js";
import { card } from "./card.js";

const HEIGHT = 3;
const WIDTH = 600;
const ACCENT = "#d9662b";
const { leaves, order, edges } = tree(HEIGHT);

/** The place of each row's node in a box of a size. */
function layout(width: number, height: number) {
  const places = [{ x: width / 2, y: 0 }];
  for (const { parent, middle, child, leavesBelow, side } of edges) {
    const { x, y } = places[parent];
    const across = ((side === "left" ? -1 : 1) * width * leavesBelow) / leaves / 2;
    places[child] = { x: x + across, y: y + height / HEIGHT };
    places[middle] = { x: x + across / 2, y: y + height / HEIGHT / 2 };
  }
  return (row: number) => ({ x: Math.round(places[row].x), y: Math.round(places[row].y) });
}

const halves = edges.flatMap(({ parent, middle, child, side }) => [
  { middle, own: parent, side },
  { middle, own: child, side },
]);

/** The tree, with the pairs that a permutation swaps drawn heavily. */
function drawTree(at: ReturnType<typeof layout>, radius: number, swaps: Term["permutation"] = []) {
  const lines = halves.map(({ middle, own }) => {
    const path = `M${at(middle).x} ${at(middle).y}L${at(own).x} ${at(own).y}`;
    return swaps[middle] === own
      ? svg`<path d="${path}" stroke="${ACCENT}" stroke-width="5"/>`
      : svg`<path d="${path}" stroke="currentColor" opacity=".45"/>`;
  });
  const nodes = Array.from({ length: order }, (_, row) => {
    const { x, y } = at(row);
    return row < 2 * leaves - 1
      ? svg`<circle cx="${x}" cy="${y}" r="${radius}"/>`
      : svg`<circle class="hollow" cx="${x}" cy="${y}" r="${radius}" fill="#fdfdfc" stroke="currentColor"/>`;
  });
  return [lines, nodes];
}

/** The entries of the tree matrix of height 3 on its tree, and below it the six swapping terms. */
export function treePicture(): string {
  const matrix = treeMatrix(HEIGHT);
  const at = layout(WIDTH, 240);
  const entries = halves.map(({ middle, own, side }) => {
    const [x, y] = [(at(middle).x + at(own).x) / 2, (at(middle).y + at(own).y) / 2];
    const text = entry(matrix, middle, own).toFraction();
    return svg`<text x="${x + (side === "left" ? -9 : 9)}" y="${y - 3}">${text}</text>`;
  });
  const loops = edges
    .filter(({ leavesBelow }) => leavesBelow === 1)
    .map(({ child }) => {
      const { x, y } = at(child);
      return svg`<circle cx="${x}" cy="${y + 9}" r="9" fill="none" stroke="currentColor" opacity=".45"/><text x="${x}" y="${y + 34}">1</text>`;
    });
  const small = layout(WIDTH / HEIGHT - 14, 78);
  const panels = treeTerms(HEIGHT)
    .slice(1)
    .map(({ coefficient, permutation }, index) => {
      const [x, y] = [((index % HEIGHT) * WIDTH) / HEIGHT + 7, index < HEIGHT ? 396 : 520];
      const title = `${index < HEIGHT ? "left" : "right"}, weight ${coefficient.toFraction()}`;
      return svg`<g transform="translate(${x} ${y})"><text x="${small(0).x}" y="-12">${title}</text>${drawTree(small, 2.6, permutation)}</g>`;
    });
  const heading = (y: number, text: string) =>
    svg`<text y="${y}" font-size="16" font-weight="700" text-anchor="start">${text}</text>`;
  return card({
    width: WIDTH,
    height: 604,
    description:
      "The tree of height 3 with the entries of its matrix, and six terms that swap neighbours",
    content: svg`<g text-anchor="middle">${heading(14, "The entries of T at height 3")}
      <g transform="translate(0 38)">${loops}${drawTree(at, 5)}${entries}</g>
      ${heading(356, "Six terms, each of which swaps the pairs that are drawn heavily")}${panels}</g>`,
  });
}
