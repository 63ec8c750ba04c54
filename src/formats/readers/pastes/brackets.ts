import { InputError, quoted } from "../../../core/input-error.js";
import { lineAt } from "../../decode-text.js";
import { checkLimit } from "../../../core/limits.js";
import { elided } from "../../../matrix/given/nested-rows.js";

type Nested = string | Nested[];

const CLOSER: Record<string, string> = { "[": "]", "(": ")", "{": "}" };

/** Names before the brackets that do not change the numbers, such as `A = np.array(` or `Float64`. */
const PREFIX =
  /^\s*(?:(?:const |let |var )?[\w.]+\s*(?::?=|<-)\s*)?(?:(?:[\w.]*(?:array|matrix|tensor|DataFrame)|sparse)\(\s*(?=[[(])|[A-Z]\w*(?:\{\w+\})?(?=\[))?/i;

/** What may follow the brackets, such as `, dtype=float32)` and a semicolon. */
const SUFFIX = /^(?:,\s*\w+=[^\n]{0,200})?\s*\)?\s*;?$/;

/**
 * Parses the arrays of Python, NumPy, MATLAB, Julia and Mathematica into nested lists of numerals.
 * Where rows have brackets of their own, a line break means nothing, as NumPy wraps long rows.
 * Where they have none, a line break or a semicolon ends a row.
 */
export function parseBrackets(source: string): Nested[] {
  const text = withPlainNumbers(source);
  const tokens =
    /[^\S\r\n]*([[\](){},;]|\r\n?|\n|'[^'\n]{1,200}'|"[^"\n]{1,200}"|[^\s[\](){},;]+)/y;
  let position = PREFIX.exec(text)?.[0].length ?? 0;
  let cells = 0;
  const fail = (cause: string) => new InputError(`line ${lineAt(text, position)}: ${cause}`);
  const next = () => {
    tokens.lastIndex = position;
    const token = tokens.exec(text)?.[1];
    if (token) position = tokens.lastIndex;
    return token;
  };

  function list(opener: string, depth: number): Nested[] {
    checkLimit("nesting", depth, "levels of nesting");
    const lines: Nested[][] = [[]];
    let semicolons = false;
    let previous = "";
    for (let token; (token = next()) !== CLOSER[opener]; previous = token) {
      const line = lines[lines.length - 1];
      if (token === undefined) throw fail(`a "${opener}" is never closed`);
      if ("])}".includes(token)) throw fail(`expected "${CLOSER[opener]}", found "${token}"`);
      if (token === "..." || token === "…") throw elided();
      if (token === ",") {
        if (previous === "," || previous === "") throw fail("a comma follows no entry");
      } else if (token === ";" || /^[\r\n]/.test(token)) {
        if (token === ";" && previous === ";") throw fail('";;" joins columns; write the rows');
        semicolons ||= token === ";";
        if (line.length > 0) lines.push([]);
      } else if (Object.hasOwn(CLOSER, token)) {
        const start = position;
        const adjoins = Object.hasOwn(CLOSER, previous) && line.length > 0;
        line.push(list(token, depth + 1));
        if (adjoins && text.slice(start, position).includes(",")) {
          throw fail("[[a, b] [c, d]] lists columns in Julia; put a comma between rows");
        }
      } else {
        checkLimit("cells", ++cells, "cells");
        line.push(token.replace(/^(["'])(.+)\1$/, "$2"));
      }
    }
    const items = lines.flat();
    const holdsRows = depth === 1 && items.every((item) => typeof item === "string");
    if (semicolons && !holdsRows && lines.some((line) => line.length > 1)) {
      throw fail("blocks in brackets are not joined; write out the rows");
    }
    const rows = lines.filter((line) => line.length > 0);
    return holdsRows && (rows.length > 1 || items.length === 1) ? rows : items;
  }

  const values: Nested[] = [];
  for (let token; !(values.length > 0 && SUFFIX.test(text.slice(position))) && (token = next());) {
    if (Object.hasOwn(CLOSER, token)) values.push(list(token, 1));
    else if (!/^[\r\n,]/.test(token)) {
      throw fail(`${quoted(token)} is outside the brackets, and no operation is carried out`);
    }
  }
  return values;
}

/** Drops the comments of Python, R and MATLAB. A % after a digit is a percentage. */
export function withoutComments(text: string): string {
  return text.replace(/(?:#|(?<!\d)%).*/g, "");
}

/** Drops MATLAB's continuations, and writes each number as one token. */
function withPlainNumbers(text: string): string {
  return text
    .replace(/(?<!\[)\.\.\.[ \t]*(\r\n?|\n)(?![ \t\r\n]*\[)/g, " ")
    .replace(/(?:Fraction|Rational)\((-?\d+), ?(\d+)\)/g, "$1/$2")
    .replace(/(?:(?:np|numpy)\.\w{1,12}|Decimal)\(([-+.\w']{1,100})\)/g, "$1")
    .replace(/(?<=\d) ?\/\/? ?(?=\d)/g, "/")
    .trimEnd();
}
