import { spelledOut } from "../core/input-error.js";

/** HTML or SVG that is safe to write into a page as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What a template may hold. Strings are text, lists are joined, and the rest is left out. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function serialize(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return String(content);
  if (typeof content !== "string") return content.map(serialize).join("");
  // Control characters are not allowed in XML, and those of direction would reorder the page.
  return content.replace(
    /[&<>"\u202a-\u202e\u2066-\u2069]|(?![\t\n])\p{Cc}/gu,
    (character) => ENTITIES[character] ?? spelledOut(character),
  );
}

/** A template in which every string stays text, between tags or in a double-quoted attribute. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const unindented = parts.map((part) => part.replace(/\n\s*/g, "\n"));
  return new Markup(unindented.map((part, index) => part + serialize(contents[index])).join(""));
}

/** The same template under a name that the formatter leaves alone. */
export const svg = html;
