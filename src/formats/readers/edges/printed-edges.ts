/** Edge lists as programs print them, with brackets where a table has separators. */
import { InputError, quoted } from "../../../core/input-error.js";
import { checkLimit } from "../../../core/limits.js";
import { elided } from "../../../matrix/given/nested-rows.js";
import type { Edge } from "./edge-list.js";

const END = String.raw`(\d{1,15}|'[^'\n]{1,200}'|"[^"\n]{1,200}")`;
const NUMBER = String.raw`([-+]?\.?\d[-+\d./eE]{0,200})`;

/** `(0, 1)  0.5`, as SciPy and MATLAB print a sparse matrix, or `(0, 1): 0.5` in a dictionary. */
const KEYED = String.raw`\( ?${END}, ?${END}\)(?::|[ \t]|[ \t]->)[ \t]*${NUMBER}(?= *(?:,? *$|, *\(|,? *\}))`;

/** `0 1 {'weight': 0.5}`, as NetworkX's `write_edgelist` has it. */
const ATTRIBUTED = String.raw`^(\S{1,200}) (\S{1,200}) \{'weight': ${NUMBER}\}`;

/** What may stand around the edges: a dictionary's brackets, a name, and SciPy's heading. */
const FRAME =
  /^ ?(?:(?:\w+ ?= ?)?(?:[mM]atrix\((?:ZZ|QQ|RR|RDF)?[ \d]*)?[ {]*|\} ?\)?|(?:#|<|with \d+ stored|Coords Values).*) ?$/;

/** The edges of such a printout, or nothing if the text is not one. */
export function printedEdges(text: string): Edge[] | undefined {
  const head = text.slice(0, 2000).split(/\r\n?|\n/);
  const pattern = [KEYED, ATTRIBUTED]
    .map((source) => new RegExp(source, "g"))
    .find((edge) =>
      head.some((line) => line.search(edge) >= 0 && isFrame(line.slice(0, line.search(edge)))),
    );
  if (!pattern) return undefined;
  const edges: Edge[] = [];
  text.split(/\r\n?|\n/).forEach((content, index) => {
    const rest = content.replace(pattern, (_, source: string, target: string, weight: string) => {
      const count = edges.push({
        line: index + 1,
        source: unquoted(source),
        target: unquoted(target),
        weight,
      });
      checkLimit("nonzeros", count, "entries");
      return "";
    });
    if (/^\s*:\s+:\s*$/.test(rest)) throw elided();
    if (isFrame(rest)) return;
    throw new InputError(
      `line ${index + 1}: ${quoted(rest.trim())} is not a position and a number`,
    );
  });
  return edges;
}

/** The two halves of a dictionary that is on one line are tested apart. */
function isFrame(text: string): boolean {
  return text
    .replace(/[\s,]+/g, " ")
    .split(/(?=\})/)
    .every((part) => FRAME.test(part));
}

function unquoted(end: string): string {
  return end.replace(/^(["'])(.*)\1$/, "$2");
}
