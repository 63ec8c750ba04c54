import { exponential } from "./exponential.js";

/**
 * The factor of each line. Along a chain of lines the factors can grow geometrically, far past the
 * range of doubles, so each is a double times a power of ten.
 */
export class Factors {
  private readonly mantissas: Float64Array;
  private readonly exponents: Float64Array;

  constructor(lines: number) {
    this.mantissas = new Float64Array(lines).fill(1);
    this.exponents = new Float64Array(lines);
  }

  /** Multiplies a factor by a number between 1e-200 and 1e200. */
  multiply(line: number, by: number): void {
    const { mantissas, exponents } = this;
    mantissas[line] *= by;
    for (; mantissas[line] > 1e100; exponents[line] += 100) mantissas[line] /= 1e100;
    for (; mantissas[line] < 1e-100; exponents[line] -= 100) mantissas[line] *= 1e100;
  }

  /** Multiplies a factor by e to any power. */
  multiplyByExp(line: number, power: number): void {
    if (Math.abs(power) > 400) {
      const decades = Math.round(power / Math.LN10);
      this.exponents[line] += decades;
      power -= decades * Math.LN10;
    }
    this.multiply(line, exponential(power));
  }

  /** The factors of a range of lines, as decimals such as `0.25` or `1.5e-4000`. */
  texts(from: number, to: number): string[] {
    return Array.from(this.mantissas.subarray(from, to), (mantissa, index) => {
      const exponent = this.exponents[from + index];
      if (exponent === 0) return String(mantissa);
      const [digits, own] = mantissa.toExponential().split("e");
      return `${digits}e${Number(own) + exponent}`;
    });
  }
}
