import { POWERS_OF_TEN } from "./float-formats.js";

/** Each power of ten as the sum of two doubles, which has 106 bits. Filled in on first use. */
const POWER_HIGH = new Float64Array(256);
const POWER_LOW = new Float64Array(256);

/** Far above the error of the arithmetic below, and far below the spacing of doubles. */
const DOUBT = 2 ** -90;

/**
 * The double nearest to the decimal whose digits are those of `head` and then the `tailLength`
 * digits of `tail`, times 10^`exponent`. It equals `Number` of that text, and seldom needs a string.
 * Both parts are whole, nonnegative and below 10^15.
 */
export function nearestDouble(head: number, tail: number, tailLength: number, exponent: number) {
  if (tailLength === 0 && Math.abs(exponent) < POWERS_OF_TEN.length) {
    // Both operands are exact, so the one rounding gives the nearest double.
    return exponent < 0 ? head / POWERS_OF_TEN[-exponent] : head * POWERS_OF_TEN[exponent];
  }
  if (exponent <= 0 && -exponent < POWER_HIGH.length) {
    const shifted = head * POWERS_OF_TEN[tailLength];
    const rest = productError(head, POWERS_OF_TEN[tailLength], shifted) + tail;
    if (POWER_HIGH[-exponent] === 0) fillPower(-exponent);
    const power = POWER_HIGH[-exponent];
    // The digits are exactly shifted + rest. Divide roughly, and then divide what that leaves.
    const rough = (shifted + rest) / power;
    const back = rough * power;
    const left =
      shifted - back + rest - productError(rough, power, back) - rough * POWER_LOW[-exponent];
    const low = rough + (left / power - rough * DOUBT);
    if (low === rough + (left / power + rough * DOUBT)) return low;
  }
  const tailDigits = tailLength > 0 ? String(tail).padStart(tailLength, "0") : "";
  return Number(`${head}${tailDigits}e${exponent}`);
}

/** Exactly what the rounded `product` lacks of a × b, by Dekker's splitting into halves. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = (2 ** 27 + 1) * value;
  return spread - (spread - value);
}

function fillPower(exponent: number): void {
  const power = 10n ** BigInt(exponent);
  POWER_HIGH[exponent] = Number(power);
  POWER_LOW[exponent] = Number(power - BigInt(POWER_HIGH[exponent]));
}
