/** The name of a binary floating-point format of IEEE 754. */
export type FloatName = "float16" | "float32" | "float64";

/** A binary floating-point format. */
export interface FloatFormat {
  readonly name: FloatName;
  /** The bits of a significand, the implied one included. */
  readonly bits: number;
  /** The distance between the numbers that are nearest to zero. */
  readonly finest: number;
  /** Every decimal of this many significant digits comes back from the format unchanged. */
  readonly digits: number;
  /** The number of the format that is nearest to a double. */
  readonly round: (value: number) => number;
}

export const float64: FloatFormat = {
  name: "float64",
  bits: 53,
  finest: Number.MIN_VALUE,
  digits: 15,
  round: (value) => value,
};

export const float32: FloatFormat = {
  name: "float32",
  bits: 24,
  finest: 2 ** -149,
  digits: 6,
  round: Math.fround,
};

export const float16: FloatFormat = {
  name: "float16",
  bits: 11,
  finest: 2 ** -24,
  digits: 3,
  round(value) {
    // A double this large has just that spacing, so the addition rounds, with ties to even.
    const large = Math.sign(value) * spacingAt(value, float16) * 2 ** 52;
    return value + large - large;
  },
};

const scratch = new DataView(new ArrayBuffer(8));
const POWERS_OF_TWO = Float64Array.from({ length: 2048 }, (_, biased) => 2 ** (biased - 1023));

/** The distance from a number of a format to the next one away from zero. */
export function spacingAt(value: number, { bits, finest }: FloatFormat): number {
  scratch.setFloat64(0, value);
  const exponent = (scratch.getUint16(0) >> 4) & 0x7ff;
  return Math.max(finest, POWERS_OF_TWO[Math.max(0, exponent - bits + 1)]);
}

/** The number that the 16 bits of a float16 stand for. */
export function fromFloat16Bits(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The shortest decimal that stands for a number of a format, which is what NumPy prints. */
export function shortestDecimal(value: number, format: FloatFormat): number {
  if (format === float64 || Number.isInteger(value) || !Number.isFinite(value)) return value;
  const leading = Math.floor(Math.log10(Math.abs(value))) + 1;
  // If a shorter decimal will do, rounding to the safe digits gives it, with zeros at its end.
  const first = Math.abs(value) < format.finest * 2 ** format.bits ? 1 : format.digits;
  for (let digits = first; digits <= format.digits + 3; digits++) {
    const power = POWERS_OF_TEN[digits - leading] as number | undefined;
    const decimal = power ? Math.round(value * power) / power : Number(value.toPrecision(digits));
    if (format.round(decimal) === value) return decimal;
  }
  return value;
}
