import type Fraction from "fraction.js";
import { commonDenominator, exactText, numeratorOver, toDouble } from "../core/exact.js";
import { isRecord } from "../formats/terms/values.js";
import { plainValue } from "./plain-value.js";
import { mostTerms } from "./read-answer.js";
import type { Rows } from "./subject.js";

/** The forms in which a function can be given the entries. */
export interface EntryTypes {
  /** The nearest doubles, with line sum 1. */
  numbers: number;
  /** Exact text such as `"1/3"`, with line sum 1. */
  strings: string;
  /** Fractions of fraction.js, with line sum 1. */
  fractions: Fraction;
  /** The matrix in lowest integer terms. The coefficients are then in those units. */
  bigints: bigint;
}

/** Every key of {@link EntryTypes}. */
export const INPUTS = ["numbers", "strings", "fractions", "bigints"] as const;

/** One request to a JavaScript function. */
export interface Call {
  readonly rows: Rows;
  readonly input: keyof EntryTypes;
  /** How often to call a function that returns one random term. */
  readonly draws?: number;
  /** Wraps each stretch of the library's synchronous code, so that it can be interrupted. */
  readonly guard?: <T>(run: () => T) => T;
}

/** Calls a library's function, and gives what it returned as plain data. It throws what that does. */
export async function callLibrary(
  library: (matrix: never) => unknown,
  { rows, input, draws, guard = (run) => run() }: Call,
): Promise<unknown> {
  const most = mostTerms(rows);
  const matrix = converted(rows, input);
  // A library may change its argument, so each call gets a copy.
  const copy = () =>
    matrix.map((row) =>
      input === "fractions" ? row.map((value) => (value as Fraction).clone()) : row.slice(),
    );
  const settled = async (pending: unknown) => {
    const returned = await pending;
    if (!isAsyncIterable(returned)) return guard(() => plainValue(returned, most));
    const items: unknown[] = [];
    for await (const item of returned) if (items.push(plainValue(item, most)) > most) break;
    return items;
  };
  const call = () => {
    const returned = library(copy() as never);
    return isPending(returned) ? settled(returned) : plainValue(returned, most);
  };
  if (draws === undefined) return guard(call);
  const drawn = await Promise.all(guard(() => Array.from({ length: draws }, call)));
  return drawn.find((draw) => isRecord(draw) && draw.unsupported) ?? drawn;
}

/** The text of anything that can be thrown. */
export function thrownText(error: unknown): string {
  try {
    return String(error);
  } catch {
    return "an object";
  }
}

function converted(rows: Rows, input: keyof EntryTypes): EntryTypes[keyof EntryTypes][][] {
  const denominator = input === "bigints" ? commonDenominator(rows.flat()) : 1n;
  const convert = {
    numbers: (value: Fraction) => (value.n === 0n ? 0 : toDouble(value)),
    strings: exactText,
    fractions: (value: Fraction) => value,
    bigints: (value: Fraction) => numeratorOver(value, denominator),
  }[input];
  return rows.map((row) => row.map((value) => convert(value)));
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isRecord(value) && Symbol.asyncIterator in value;
}

function isPending(value: unknown): boolean {
  return isAsyncIterable(value) || (isRecord(value) && typeof value.then === "function");
}
