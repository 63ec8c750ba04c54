import Fraction from "fraction.js";
import "./printing.js";
import { at, InputError, quoted } from "./input-error.js";

/** A number in any of the forms that the library reads exactly. */
export type Numeric = Fraction | bigint | number | string;

/** The most characters that one number may have. */
export const MAX_DIGITS = 10_000;

/** The largest decimal exponent, of either sign, that a number may have. */
export const MAX_EXPONENT = 5_000;

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const RATIO = /^([+-]?\d+)\s*\/\s*(\d+)$/;

/** Reads an integer, a decimal with an optional exponent, or a ratio such as `7/2`. */
export function parseExact(text: string): Fraction {
  if (text.length > MAX_DIGITS) {
    throw new InputError(`${quoted(text)} has more than ${MAX_DIGITS} digits`);
  }
  const ratio = RATIO.exec(text.trim());
  if (ratio) {
    if (BigInt(ratio[2]) === 0n) throw new InputError(`${quoted(text)} divides by zero`);
    return new Fraction(BigInt(ratio[1]), BigInt(ratio[2]));
  }
  const decimal = DECIMAL.exec(text.trim());
  if (!decimal) throw new InputError(`${quoted(text)} is not a number`);
  const [, sign, whole, decimals = "", exponent = "0"] = decimal;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new InputError(`${quoted(text)} has an exponent beyond ±${MAX_EXPONENT}`);
  }
  const digits = BigInt(sign + whole + decimals);
  const shift = BigInt(Number(exponent) - decimals.length);
  return shift < 0n ? new Fraction(digits, 10n ** -shift) : new Fraction(digits * 10n ** shift);
}

/** The value that a double holds, to the last bit: `0.1` gives 3602879701896397/2^55. */
export function fromDouble(value: number): Fraction {
  if (!Number.isFinite(value)) throw new InputError(`${value} is not a finite number`);
  let doublings = 0n;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return new Fraction(BigInt(value), 1n << doublings);
}

/**
 * Converts to a fraction without rounding, which `new Fraction(value)` does not do. A JavaScript
 * number that is not an integer is read as the decimal that it prints as, so `0.1` is 1/10.
 *
 * @example
 * ```ts
 * toExact("1e-9").toFraction(); // "1/1000000000"
 * ```
 */
export function toExact(value: Numeric): Fraction {
  if (value instanceof Fraction) return value;
  if (typeof value === "string") return parseExact(value);
  if (typeof value === "bigint") return new Fraction(value);
  if (typeof value === "number") {
    const prints = Number.isFinite(value) && !Number.isInteger(value);
    return prints ? parseExact(String(value)) : fromDouble(value);
  }
  // A Fraction from another copy of fraction.js, or one that crossed a thread, has another class.
  const { s, n, d } = (value ?? {}) as Record<string, number | bigint | undefined>;
  const isWhole = (part: unknown) => typeof part === "bigint" || Number.isInteger(part);
  if (s !== undefined && isWhole(s) && isWhole(n) && isWhole(d) && d) {
    return new Fraction(BigInt(n!) * (s < 0 ? -1n : 1n), BigInt(d));
  }
  throw new InputError(`expected a number, found ${value === null ? "null" : typeof value}`);
}

/** Reads an argument named `tolerance`. */
export function toTolerance(value: Numeric): Fraction {
  const tolerance = at("tolerance", () => toExact(value));
  if (tolerance.lt(0)) throw new InputError("tolerance must not be negative");
  return tolerance;
}

/** The double nearest to a fraction, even where its numerator or denominator would overflow. */
export function toDouble({ s, n, d }: Fraction): number {
  const shift = 64 - (n.toString(2).length - d.toString(2).length);
  const [top, bottom] = shift > 0 ? [n << BigInt(shift), d] : [n, d << BigInt(-shift)];
  // The last bit records a remainder, so that the conversion below rounds only once.
  const quotient = (top / bottom) | (top % bottom === 0n ? 0n : 1n);
  const half = Math.trunc(shift / 2);
  return Number(s * quotient) * 2 ** -half * 2 ** (half - shift);
}

/** The form that JSON output uses: `"513"` or `"7/2"`. */
export function exactText(value: Fraction): string {
  return value.toFraction();
}

/** A form for messages: exact where that is short, and otherwise a decimal marked with `≈`. */
export function readable(value: Fraction): string {
  if (value.d < 10n) return exactText(value);
  const decimal = String(toDouble(value));
  if (DECIMAL.test(decimal) && parseExact(decimal).equals(value)) return decimal;
  if (value.d < 1_000_000n) return exactText(value);
  // Beyond the range of doubles, bring the value into range and put the exponent back.
  const exponent = String(value.n).length - String(value.d).length;
  if (Math.abs(exponent) < 300) return `≈${decimal}`;
  return `≈${toDouble(value.div(new Fraction(10n).pow(exponent)))}e${exponent}`;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The least integer whose product with each of the values is an integer. */
export function commonDenominator(values: Iterable<Fraction>): bigint {
  let common = 1n;
  for (const { d } of values) if (common % d !== 0n) common *= d / gcd(common, d);
  return common;
}

/** `value × denominator`, where that is known to be an integer. */
export function numeratorOver(value: Fraction, denominator: bigint): bigint {
  return value.s * value.n * (denominator / value.d);
}

export function sum(values: readonly Fraction[]): Fraction {
  return values.reduce((total, value) => total.add(value), ZERO);
}

export function minimum(values: readonly Fraction[]): Fraction {
  return values.reduce((least, value) => (value.lt(least) ? value : least));
}

export function maximum(values: readonly Fraction[]): Fraction {
  return values.reduce((most, value) => (value.gt(most) ? value : most));
}

export function largest(values: readonly bigint[]): bigint {
  return values.reduce((most, value) => (value > most ? value : most));
}

export function smallest(values: readonly bigint[]): bigint {
  return values.reduce((least, value) => (value < least ? value : least));
}
