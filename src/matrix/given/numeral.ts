import { MAX_DIGITS, MAX_EXPONENT, parseExact } from "../../core/exact.js";
import { InputError, quoted } from "../../core/input-error.js";

/** A number as it was written: `digits × 10^exponent / denominator`, trailing zeros and all. */
export interface Numeral {
  readonly digits: bigint;
  readonly exponent: number;
  /** Present for a ratio, which is exact and so has no rounded digits. */
  readonly denominator?: bigint;
  /** How many significant digits a decimal shows. */
  readonly significant: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+))?\s*(%?)$/i;

/** Reads what `parseExact` does, and also percentages and Fortran's exponents (`1.5D-3`). */
export function parseNumeral(text: string): Numeral {
  const match = text.length <= MAX_DIGITS && DECIMAL.exec(text);
  if (!match) {
    const { s, n, d } = parseExact(text);
    return { digits: s * n, exponent: 0, denominator: d, significant: 0 };
  }
  const [, sign, whole, decimals = "", exponent = "0", percent] = match;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new InputError(`${quoted(text)} has an exponent beyond ±${MAX_EXPONENT}`);
  }
  const digits = (whole + decimals).replace(/^0+/, "");
  return {
    digits: digits ? BigInt(sign + digits) : 0n,
    exponent: Number(exponent) - decimals.length - (percent ? 2 : 0),
    significant: digits.length,
  };
}
