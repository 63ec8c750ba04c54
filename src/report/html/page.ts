import { type Content, html, Markup } from "../markup.js";
import { FIGURE_STYLE, PAGE_STYLE, PALETTE } from "./style.js";

/** A whole document with no script and no link to another file, so it can be attached anywhere. */
export function page(command: string, title: string, body: Content): string {
  const style = new Markup(`<style>${PALETTE}${PAGE_STYLE}${FIGURE_STYLE}</style>`);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <title>${title}</title>
        ${style}
      </head>
      <body class="report">
        <main>
          <div class="aside">birkhoff-check ${command}</div>
          <h1>${title}</h1>
          ${body}
        </main>
        <footer class="aside">
          Rows, columns and steps count from 1, and the indices of a permutation from 0. A number
          marked ≈ is rounded for display only.
        </footer>
      </body>
    </html> `.source;
}
