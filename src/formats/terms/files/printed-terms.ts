import { at, InputError, quoted } from "../../../core/input-error.js";
import type { Shape } from "../given-term.js";
import type { Weighted } from "../layouts.js";
import { indexNamed } from "../names.js";
import { readLayout } from "../read-terms.js";
import { type StatedDecomposition, weightInCell } from "./stated.js";

/** The line above the terms that `decompose` prints. */
export const PRINTED_HEADING = /^ *coefficient {2}(?:permutation|assignment|pairs) *\r?$/m;

const TITLE = /^(\S.*): order \d+, line sum /;
const ARROW = " → ";

/** Reads the text that `decompose` prints: under each heading, a weight and a term a line. */
export function readPrintedTerms(text: string): StatedDecomposition[] {
  const found: { id?: string; lines: string[] }[] = [];
  let id: string | undefined;
  let open: string[] | undefined;
  for (const line of text.replaceAll("\u00a0", " ").split(/\r\n?|\n/)) {
    if (PRINTED_HEADING.test(line)) found.push({ id, lines: (open = []) });
    else if (line.trim() === "") open = undefined;
    else if (open) open.push(line.trim());
    else id = TITLE.exec(line)?.[1] ?? id;
  }
  return found.map(({ id, lines }) => ({
    id,
    decimalsMayBeExact: true,
    read(shape) {
      const items = lines.map((line, step) => at(`term ${step + 1}`, () => weighted(line, shape)));
      return readLayout({ name: "printed terms", items }, shape, "decimal");
    },
  }));
}

function weighted(line: string, shape: Shape): Weighted {
  const [, weightText, term] = /^(\S+)\s*(.*)$/s.exec(line)!;
  const weight = weightInCell(weightText);
  if (term.includes(ARROW)) return { weight, term: pairsIn(term, shape), keyedAsPairs: true };
  if (/^-?\d+(?:,-?\d+)*$/.test(term)) return { weight, term: term.split(",").map(Number) };
  throw new InputError(`${quoted(term)} is neither a list of indices nor a list of pairs`);
}

/** Splits `Ana → Art, Bo → Maths`. A name may hold a comma, so the matrix's names say where. */
function pairsIn(text: string, { labels }: Shape): string[][] {
  const [first, ...parts] = text.split(ARROW);
  const pairs = [[first]];
  for (const part of parts.slice(0, -1)) {
    const splits = Array.from(part.matchAll(/, /g), ({ index }) => [
      part.slice(0, index),
      part.slice(index + 2),
    ]);
    const isNamed = ([column, row]: string[]) =>
      labels &&
      indexNamed(column, labels.columns) !== undefined &&
      indexNamed(row, labels.rows) !== undefined;
    const split = splits.length > 1 ? splits.find(isNamed) : splits[0];
    if (!split)
      throw new InputError(`${quoted(part)} is not a column's name, a comma and a row's name`);
    pairs.at(-1)!.push(split[0]);
    pairs.push([split[1]]);
  }
  pairs.at(-1)!.push(parts.at(-1)!);
  return pairs;
}
