import { type Content, type Markup, svg } from "../markup.js";

/** A part of a picture with its size, which can stand alone or be placed in a larger one. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  /** What it shows, for those who cannot see it. */
  readonly description: string;
  readonly content: Content;
}

/** The drawing as an element, which needs no style sheet and takes its ink from the page. */
export function toSvg({ width, height, description, content }: Drawing): Markup {
  return svg`<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" aria-label="${description}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="currentColor" font-size="14">${content}</svg>`;
}

/** The drawing with its top left corner at a point of another. */
export function placed(drawing: Drawing, x: number, y: number): Markup {
  return svg`<g transform="translate(${x} ${y})">${drawing.content}</g>`;
}
