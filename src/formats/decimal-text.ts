import type Fraction from "fraction.js";

/** A fraction as a decimal, such as `0.333`, or undefined if its decimals never end. */
export function decimalText({ s, n, d }: Fraction): string | undefined {
  // The denominator 2^a 5^b needs max(a, b) places, which is less than its length in bits.
  const places = d.toString(2).length;
  const scaled = n * 10n ** BigInt(places);
  if (scaled % d !== 0n) return undefined;
  const digits = String(scaled / d).padStart(places + 1, "0");
  let end = digits.length;
  const point = end - places;
  while (end > point && digits[end - 1] === "0") end--;
  return `${s < 0n ? "-" : ""}${digits.slice(0, point)}${end > point ? "." : ""}${digits.slice(point, end)}`;
}
