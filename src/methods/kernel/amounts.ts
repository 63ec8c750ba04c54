import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { wholesOf } from "../../matrix/wholes.js";

/**
 * A whole number of a matrix's units. All the amounts of one matrix have one type, so they may be
 * compared with `===` and `<`.
 */
export type Amount = number | bigint;

/** A list of amounts of one type. */
export interface Amounts {
  [index: number]: Amount;
  readonly length: number;
  slice(start?: number, end?: number): Amounts;
  findIndex(test: (amount: Amount) => boolean): number;
}

/**
 * A copy of the matrix's entries, in the narrowest array that holds every integer from 0 to the
 * line sum, and so every entry of every residual: 32-bit below 2^31, doubles below 2^53.
 */
export function amountsOf(matrix: BalancedMatrix): Amounts {
  const lineSum = integerLineSum(matrix);
  const wholes = lineSum <= Number.MAX_SAFE_INTEGER && wholesOf(matrix);
  if (!wholes) return matrix.multiples.slice();
  return lineSum < 2 ** 31 ? new Int32Array(wholes) : wholes.slice();
}

/** `a − b`. JavaScript's operator takes two numbers or two bigints; TypeScript can't say so. */
export function minus(a: Amount, b: Amount): Amount {
  return (a as number) - (b as number);
}

/** `a + b`, which is exact as long as it is at most the line sum. */
export function plus(a: Amount, b: Amount): Amount {
  return (a as number) + (b as number);
}

/** Three quarters of an amount, rounded up. */
export function threeQuarters(amount: Amount): Amount {
  return typeof amount === "bigint" ? amount - amount / 4n : amount - Math.floor(amount / 4);
}

/** The same amounts in another order: the one at each place comes from `places[place]`. */
export function gathered(amounts: Amounts, places: Int32Array): Amounts {
  const result = amounts.slice();
  for (let place = 0; place < places.length; place++) result[place] = amounts[places[place]];
  return result;
}
