import { posix } from "node:path";
import type { Markup } from "../../../src/report/markup.js";
import type { Links } from "../links.js";
import { embed, fenced } from "../site-page.js";

/** Where a generated page is read. The site draws pictures, and a Markdown file has plain text. */
export interface Medium {
  /** The address of a file, given its path in the checkout. */
  readonly link: (path: string) => string;
  /** One thing in two forms, of which the medium takes the one that it can show. */
  readonly figure: (forms: { text?: () => string; picture: () => Markup }) => string;
}

/** A file directly in docs/, as a git host or an editor shows it. */
export const markdownFile: Medium = {
  link: (path) => posix.relative("docs", path),
  figure: ({ text }) => (text ? fenced("text", text()) : ""),
};

export function onSite(links: Links): Medium {
  return { link: (path) => links.addressOf(path), figure: ({ picture }) => embed(picture()) };
}
