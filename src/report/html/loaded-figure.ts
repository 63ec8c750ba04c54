import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import { html, type Markup } from "../markup.js";
import { MAX_DRAWN_ORDER } from "../svg/density-map.js";
import { legend, matrixFigure } from "./figures.js";

/** A matrix as it was read: with its labels, what padding added, and the reader's notes. */
export function loadedFigure({ matrix, labels, padding, notes }: LoadedMatrix): Markup {
  const marked = matrix.order <= MAX_DRAWN_ORDER ? (padding?.added ?? []) : [];
  const added = new Set(marked.map(({ row, column }) => `${row},${column}`));
  const markAt = (row: number, column: number) =>
    added.has(`${row},${column}`) ? "added" : undefined;
  return html`${matrixFigure(matrix, { labels, markAt })}${added.size > 0 && legend("added")}
  ${notes.map((note) => html`<p class="aside">Note: ${note}</p>`)}`;
}
