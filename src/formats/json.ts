import type Fraction from "fraction.js";
import { parse } from "lossless-json";
import { parseExact, toExact } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import { decodeText, lineAt } from "./decode-text.js";
import { afterString, withoutLongLists } from "./json-lists.js";
import { checkLimit } from "../core/limits.js";

/**
 * Parses JSON within the limits and without loss. A number is a JavaScript number where `toExact`
 * reads that as the value written; otherwise it is a bigint if whole, and a Fraction if not.
 *
 * @throws {@link InputError} naming the line, if the text is not one JSON value.
 */
export function parseJson(source: Uint8Array | string): unknown {
  const values = parseJsonValues(decodeText(source));
  if (values.length > 1) throw new InputError(`expected one JSON value, found ${values.length}`);
  return values[0];
}

/** Parses one JSON value, or several in a row as JSON Lines has them. */
export function parseJsonValues(
  text: string,
  parseNumber: (literal: string) => unknown = losslessNumber,
): unknown[] {
  const starts = valueStarts(text);
  let numbers = 0;
  const counted = (literal: string) => {
    checkLimit("cells", ++numbers, "numbers");
    return parseNumber(literal);
  };
  /** Gives nothing for a text that is not valid, so that the error has its true position. */
  const parsedQuickly = (json: string) => {
    const { rest, lists } = withoutLongLists(json);
    if (lists.size === 0) return undefined;
    for (const { length } of lists.values()) checkLimit("cells", (numbers += length), "numbers");
    try {
      return parse(rest, undefined, (literal) => lists.get(literal) ?? counted(literal));
    } catch {
      return undefined;
    }
  };
  return starts.map((start, index) => {
    const json = text.slice(start, starts[index + 1]);
    const quick = parseNumber === losslessNumber ? parsedQuickly(json) : undefined;
    try {
      return quick ?? parse(json, undefined, counted);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { message } = error as Error;
      const [, cause = message, offset = 0] = /^(.*) at position (\d+)$/s.exec(message) ?? [];
      const line = lineAt(text, start + Number(offset));
      throw new InputError(`line ${line}: not valid JSON: ${cause.slice(0, 100)}`);
    }
  });
}

/** Whether a parsed value is a JSON object. */
export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

function losslessNumber(literal: string): number | bigint | Fraction {
  const double = Number(literal);
  if (literal.length <= 15 && !literal.includes("e") && !literal.includes("E")) return double;
  const exact = parseExact(literal);
  if (exact.d === 1n) return Number.isSafeInteger(double) ? double : exact.s * exact.n;
  return Number.isFinite(double) && toExact(double).equals(exact) ? double : exact;
}

/** Where each outermost value starts. The parser recurses, so the depth is checked here first. */
function valueStarts(text: string): number[] {
  const starts = [0];
  const marks = /["[\]{}]/g;
  let depth = 0;
  let closed = false;
  for (let mark; (mark = marks.exec(text));) {
    if (mark[0] === '"') {
      marks.lastIndex = afterString(text, marks.lastIndex);
    } else if (mark[0] === "[" || mark[0] === "{") {
      if (depth === 0 && closed) starts.push(mark.index);
      checkLimit("nesting", ++depth, "levels of nesting");
    } else {
      depth--;
      closed = true;
    }
  }
  return starts;
}
