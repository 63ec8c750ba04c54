import { POWERS_OF_TEN } from "./float-formats.js";
import { nearestDouble } from "./nearest-double.js";

/** The digits in a head, which stays below 2^53, and in a tail. */
export const HEAD_DIGITS = 15;
export const TAIL_DIGITS = 6;

/**
 * A list of decimals of up to 21 digits, held exactly and with no object for each. The digits of
 * one are those of its *head*, which has the sign, and then those of its *tail*. They are multiplied
 * by ten to its *exponent*.
 */
export class Decimals {
  constructor(
    readonly length: number,
    readonly heads = new Float64Array(length),
    readonly tails = new Int32Array(length),
    readonly tailLengths = new Uint8Array(length),
    readonly exponents = new Int16Array(length),
  ) {}

  /** The first decimals, or all of them with room for more. */
  resized(length: number): Decimals {
    const { heads, tails, tailLengths, exponents } = this;
    if (length <= this.length) return new Decimals(length, heads, tails, tailLengths, exponents);
    const longer = new Decimals(length);
    longer.heads.set(heads);
    longer.tails.set(tails);
    longer.tailLengths.set(tailLengths);
    longer.exponents.set(exponents);
    return longer;
  }

  /** The decimals at some indices. */
  picked(indices: Int32Array): Decimals {
    const picked = new Decimals(indices.length);
    for (let place = 0; place < indices.length; place++) {
      const index = indices[place];
      picked.heads[place] = this.heads[index];
      picked.tails[place] = this.tails[index];
      picked.tailLengths[place] = this.tailLengths[index];
      picked.exponents[place] = this.exponents[index];
    }
    return picked;
  }

  /** The same decimals without their signs. */
  absolute(): Decimals {
    const { length, heads, tails, tailLengths, exponents } = this;
    return new Decimals(length, heads.map(Math.abs), tails, tailLengths, exponents);
  }

  /** The digits of one decimal, with its sign. */
  digitsAt(index: number): bigint {
    const head = BigInt(this.heads[index]);
    if (this.tailLengths[index] === 0) return head;
    const tail = BigInt(this.tails[index]);
    return head * BigInt(POWERS_OF_TEN[this.tailLengths[index]]) + (head < 0n ? -tail : tail);
  }

  /** Each decimal times 10^`places`, which must be whole, unless one of those reaches 2^53. */
  wholes(places: number): Float64Array | undefined {
    const { length, heads, tails, tailLengths, exponents } = this;
    const wholes = new Float64Array(length);
    for (let index = 0; index < length; index++) {
      const shift = places + exponents[index];
      if (shift > HEAD_DIGITS) return undefined;
      const digits = Math.abs(heads[index]) * POWERS_OF_TEN[tailLengths[index]] + tails[index];
      // A result below 2^53 was never rounded on the way.
      const size = digits * POWERS_OF_TEN[shift];
      if (size > Number.MAX_SAFE_INTEGER) return undefined;
      wholes[index] = heads[index] < 0 ? -size : size;
    }
    return wholes;
  }

  /** The double nearest to each decimal, unless one is too large or too small to have one. */
  doubles(): Float64Array | undefined {
    const { length, heads, tails, tailLengths, exponents } = this;
    const doubles = new Float64Array(length);
    for (let index = 0; index < length; index++) {
      const head = heads[index];
      const size = nearestDouble(
        Math.abs(head),
        tails[index],
        tailLengths[index],
        exponents[index],
      );
      if (size === 0 || size === Infinity) return undefined;
      doubles[index] = head < 0 ? -size : size;
    }
    return doubles;
  }
}
