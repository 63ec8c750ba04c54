import { svg } from "../../src/report/markup.js";
import { type Drawing, placed, toSvg } from "../../src/report/svg/drawing.js";

const MARGIN = 22;

const STYLE = svg`<style>
  svg { font-family: system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif }
  @media (prefers-color-scheme: dark) { #card { color: #e6e9ee } #ground { stroke: #333944 } #ground, .hollow { fill: #14171c } }
</style>`;

/** An SVG file of a drawing. It has its own ground, since the page around it may be light or dark. */
export function card(drawing: Drawing): string {
  const [width, height] = [drawing.width + 2 * MARGIN, drawing.height + 2 * MARGIN];
  const content = svg`${STYLE}<g id="card" color="#1c2128" fill="currentColor">
    <rect id="ground" x=".5" y=".5" width="${width - 1}" height="${height - 1}" rx="12" fill="#fdfdfc" stroke="#dcdfe4"/>
    ${placed(drawing, MARGIN, MARGIN)}
  </g>`;
  return `${toSvg({ ...drawing, width, height, content }).source}\n`;
}
