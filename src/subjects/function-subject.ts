import { type Numeric } from "../core/exact.js";
import { aFunction, oneOf } from "../core/input-error.js";
import { isRecord } from "../formats/terms/values.js";
import { callLibrary, type EntryTypes, INPUTS, thrownText } from "./call-library.js";
import { readAnswer } from "./read-answer.js";
import {
  excerpt,
  faulty,
  milliseconds,
  type Reply,
  type Rows,
  type Subject,
  type Task,
  unsupported,
} from "./subject.js";

export type { EntryTypes };

/** The column of each row, counting from 0, or a 0/1 matrix. */
export type ReturnedPermutation = ArrayLike<number> | ArrayLike<ArrayLike<number | boolean>>;

/** A decomposition as a library may return it. Coefficients that are numbers get the tolerance. */
export type ReturnedTerms =
  | Iterable<
      | { readonly coefficient: Numeric; readonly permutation: ReturnedPermutation }
      | readonly [Numeric, ReturnedPermutation]
    >
  | { readonly terms: ReturnedTerms };

/**
 * A function to audit. It may change the rows that it is given, and refuses them by throwing. It
 * returns {@link ReturnedTerms}, terms in any other form that the audit recognises, or
 * `{ unsupported: reason }` for a matrix outside its domain.
 */
export type Decomposer<Input extends keyof EntryTypes = "numbers"> = (
  matrix: EntryTypes[Input][][],
) => ReturnedTerms | PromiseLike<ReturnedTerms> | object;

/** Runs synchronous code, and throws {@link TIMED_OUT} if it stops the code after `seconds`. */
export type Guard = <T>(run: () => T, seconds: number) => T;

export const TIMED_OUT = new Error("timed out");

/** A function as the subject of an audit. */
export function functionSubject<Input extends keyof EntryTypes>(
  decompose: Decomposer<Input>,
  input: Input | "numbers" = "numbers",
  guard: Guard = (run) => run(),
): Subject {
  aFunction("the code to audit", decompose);
  oneOf("input", input, INPUTS);

  async function ask(
    rows: Rows,
    seconds: number,
    _hasty?: boolean,
    task: Task = {},
  ): Promise<Reply> {
    let returned: unknown;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const late = new Promise((_, reject) => {
        timer = setTimeout(() => reject(TIMED_OUT), milliseconds(seconds));
      });
      const call = {
        rows,
        input,
        draws: task.draws,
        guard: <T>(run: () => T) => guard(run, seconds),
      };
      returned = await Promise.race([callLibrary(decompose, call), late]);
    } catch (error) {
      if (error === TIMED_OUT) {
        const cause = "A loop may never end. If the library is only slow, raise the timeout.";
        return faulty("hang", `no answer within ${Number(seconds.toFixed(2))} s`, cause);
      }
      return faulty("error", `the function threw ${excerpt(thrownText(error))}`);
    } finally {
      clearTimeout(timer);
    }
    if (isRecord(returned) && returned.unsupported) return unsupported(returned.unsupported);
    return readAnswer(returned, rows, { ...task, integerUnits: input === "bigints" });
  }

  return {
    name: /^[\w$]+$/.test(decompose.name) ? decompose.name : "decompose",
    rules: ["hang", "flood", "malformed-reply", "error"],
    cold: false,
    ask,
    close: () => Promise.resolve(),
  };
}
