import { MAX_DIGITS, MAX_EXPONENT } from "./exact.js";
import { InputError } from "./input-error.js";

/** The most that is read. Input past a limit is refused before the memory for it is taken. */
export const limits = Object.freeze({
  /** Bytes in a file. */
  fileBytes: 500_000_000,
  /** Bytes that a gzip file or a part of a workbook expands to. */
  expandedBytes: 200_000_000,
  /** Rows, and columns, of a matrix. */
  order: 1_000_000,
  /** Nonzero entries of a matrix. */
  nonzeros: 25_000_000,
  /** Cells, zeros included, of a table in text or in a workbook; numbers in a JSON file. */
  cells: 100_000_000,
  /** Characters in one number, and digits in the common denominator of a matrix. */
  digits: MAX_DIGITS,
  /** The decimal exponent of a number, of either sign. */
  exponent: MAX_EXPONENT,
  /** Digits in all the entries of a matrix, once they are over one denominator. */
  totalDigits: 400_000_000,
  /** Levels of brackets in JSON or in a pasted array. */
  nesting: 200,
});

/** Refuses a size past its limit. `what` is the plural of the thing that is counted. */
export function checkLimit(limit: keyof typeof limits, size: number, what: string): void {
  if (size <= limits[limit]) return;
  throw new InputError(`too many ${what}: the limit is ${limits[limit].toLocaleString("en-US")}`);
}
