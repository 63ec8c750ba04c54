import type Fraction from "fraction.js";
import {
  commonDenominator,
  exactText,
  type Numeric,
  numeratorOver,
  toDouble,
} from "../core/exact.js";
import { InputError, oneOf } from "../core/input-error.js";
import { mostTerms, readAnswer } from "./read-answer.js";
import { excerpt, faulty, milliseconds, type Reply, type Rows, type Subject } from "./subject.js";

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

/** The column of each row, counting from 0, or a 0/1 matrix. */
export type ReturnedPermutation = ArrayLike<number> | ArrayLike<ArrayLike<number | boolean>>;

/** A decomposition as a library may return it. Coefficients that are numbers get the tolerance. */
export type ReturnedTerms =
  | Iterable<
      | { readonly coefficient: Numeric; readonly permutation: ReturnedPermutation }
      | readonly [Numeric, ReturnedPermutation]
    >
  | { readonly terms: ReturnedTerms };

/** A function to audit. It may change the rows that it is given, and refuses them by throwing. */
export type Decomposer<Input extends keyof EntryTypes = "numbers"> = (
  matrix: EntryTypes[Input][][],
) => ReturnedTerms | PromiseLike<ReturnedTerms>;

/** Runs synchronous code, and throws {@link TIMED_OUT} if it stops the code after `seconds`. */
export type Guard = <T>(run: () => T, seconds: number) => T;

export const TIMED_OUT = new Error("timed out");

const INPUTS = ["numbers", "strings", "fractions", "bigints"] as const;

/** A function as the subject of an audit. */
export function functionSubject<Input extends keyof EntryTypes>(
  decompose: Decomposer<Input>,
  input: Input | "numbers" = "numbers",
  guard: Guard = (run) => run(),
): Subject {
  if (typeof decompose !== "function")
    throw new InputError("the first argument must be a function");
  oneOf("input", input, INPUTS);

  async function ask(rows: Rows, seconds: number): Promise<Reply> {
    const lineSum = input === "bigints" ? commonDenominator(rows.flat()) : 1n;
    const convert = {
      numbers: (value: Fraction) => (value.n === 0n ? 0 : toDouble(value)),
      strings: exactText,
      fractions: (value: Fraction) => value.clone(),
      bigints: (value: Fraction) => numeratorOver(value, lineSum),
    }[input];
    const matrix = rows.map((row) => row.map((value) => convert(value) as EntryTypes[Input]));
    let returned: unknown;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const late = new Promise((_, reject) => {
        timer = setTimeout(() => reject(TIMED_OUT), milliseconds(seconds));
      });
      returned = await Promise.race([guard(() => decompose(matrix), seconds), late]);
      if (!Array.isArray(returned))
        returned = guard(() => termList(returned, rows.length), seconds);
    } catch (error) {
      if (error === TIMED_OUT) {
        const cause = "A loop may never end. If the library is only slow, raise the timeout.";
        return faulty("hang", `no answer within ${Number(seconds.toFixed(2))} s`, cause);
      }
      return faulty("error", `the function threw ${excerpt(thrownText(error))}`);
    } finally {
      clearTimeout(timer);
    }
    const { answer, faults } = readAnswer(returned, rows.length);
    if (!answer || lineSum === 1n) return { answer, faults };
    const terms = answer.terms.map((term) => ({
      ...term,
      coefficient: term.coefficient.div(lineSum),
    }));
    return { answer: { ...answer, terms }, faults };
  }

  return {
    name: /^[\w$]+$/.test(decompose.name) ? decompose.name : "decompose",
    rules: ["hang", "flood", "malformed-reply", "error"],
    cold: false,
    ask,
    close: () => Promise.resolve(),
  };
}

/** The array of terms in what a function returned. An endless iterator is cut off. */
export function termList(returned: unknown, order: number): unknown {
  if (typeof returned !== "object" || returned === null || Array.isArray(returned)) return returned;
  if ("terms" in returned) return termList(returned.terms, order);
  if (!(Symbol.iterator in returned)) return returned;
  const terms: unknown[] = [];
  for (const term of returned as Iterable<unknown>) if (terms.push(term) > mostTerms(order)) break;
  return terms;
}

function thrownText(error: unknown): string {
  try {
    return String(error);
  } catch {
    return "an object";
  }
}
