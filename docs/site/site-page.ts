import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Markup } from "../../src/report/markup.js";

/** The root of the checkout. Every path in the generator is relative to it. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

export function readText(path: string): string {
  return readFileSync(join(root, path), "utf8");
}

/** A page of the site other than the API's. All lie in one folder, so links need no prefix. */
export interface SitePage {
  /** The file's name without `.html`. */
  readonly slug: string;
  /** Starts with a `# Title`. Its links are already those of the site. */
  readonly markdown: string;
  /** The part of the menu that lists it. Pages that show a linked file have none. */
  readonly section?: string;
}

export function titleOf({ slug, markdown }: SitePage): string {
  const title = /^# (.+)$/m.exec(markdown)?.[1];
  if (!title) throw new Error(`the page ${slug} does not start with a title`);
  return title.replaceAll("`", "");
}

/** Figures as a block of Markdown. Such a block ends at its first blank line. */
export function embed(figures: Markup): string {
  return `<div class="report">${figures.source.replace(/\n\s*\n/g, "\n")}</div>\n\n`;
}

/** A page's prose, for the search index. */
export function withoutFigures(markdown: string): string {
  return markdown.replace(/^<div class="report">[^]*?\n\n/gm, "");
}

/** A fenced block that no text inside it can close. */
export function fenced(language: string, text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}\n\n`;
}
