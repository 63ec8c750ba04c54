import Fraction from "fraction.js";
import { gcd } from "../../core/exact.js";
import { type GivenMatrix, sortBy, upTo } from "./given-matrix.js";
import { checkLimit, limits } from "./limits.js";
import { type Numeral, parseNumeral } from "./numeral.js";

const TOO_LARGE_A_DENOMINATOR = 10n ** BigInt(limits.digits);

/** Equal small entries share one bigint, which spares the garbage collector most of its work. */
const SHARED = new Array<bigint | undefined>(1 << 16).fill(undefined);

/** Collects the entries of a matrix, in any order, with no Fraction and no object for each. */
export class Entries {
  private size = 0;
  private rows: Int32Array;
  private columns: Int32Array;
  private exponents: Int32Array;
  private readonly digits: bigint[];
  private readonly denominators: (bigint | undefined)[] = [];
  private commonDenominator = 1n;
  private decimals = 0;
  private significant = 0;
  private largestExponent = 0;

  constructor(
    readonly height: number,
    readonly width: number,
    expected = 16,
  ) {
    checkLimit("order", height, "rows");
    checkLimit("order", width, "columns");
    const room = Math.min(expected + 1, limits.nonzeros);
    this.rows = new Int32Array(room);
    this.columns = new Int32Array(room);
    this.exponents = new Int32Array(room);
    this.digits = new Array<bigint>(room).fill(0n);
  }

  /** Adds a number in any written form. A double is read as `toExact` reads it. */
  add(row: number, column: number, value: string | number): void {
    if (value === 0 || value === "0") return;
    if (typeof value === "string" || !Number.isInteger(value)) {
      this.addNumeral(row, column, parseNumeral(String(value).trim()));
    } else {
      const small = value > 0 && value < SHARED.length;
      this.push(row, column, small ? (SHARED[value] ??= BigInt(value)) : BigInt(value), 0);
    }
  }

  addNumeral(row: number, column: number, numeral: Numeral): void {
    const { digits, exponent, denominator, significant } = numeral;
    if (digits === 0n) return;
    if (denominator) {
      this.denominators[this.size] = denominator;
      this.commonDenominator *= denominator / gcd(this.commonDenominator, denominator);
      if (this.commonDenominator >= TOO_LARGE_A_DENOMINATOR) {
        checkLimit("digits", Infinity, "digits in the entries' common denominator");
      }
    }
    if (exponent < 0) this.significant = Math.max(this.significant, significant);
    this.decimals = Math.max(this.decimals, -exponent);
    this.largestExponent = Math.max(this.largestExponent, exponent);
    this.push(row, column, digits, exponent);
  }

  private push(row: number, column: number, digits: bigint, exponent: number): void {
    if (this.size === this.rows.length) {
      checkLimit("nonzeros", this.size + 1, "nonzero entries");
      const length = Math.min(4 * this.size, limits.nonzeros);
      this.rows = extended(this.rows, length);
      this.columns = extended(this.columns, length);
      this.exponents = extended(this.exponents, length);
    }
    this.rows[this.size] = row;
    this.columns[this.size] = column;
    this.exponents[this.size] = exponent;
    this.digits[this.size++] = digits;
  }

  /** Puts the entries in order and over one denominator. */
  finish(): GivenMatrix {
    const { height, width, decimals, significant } = this;
    this.digits.length = this.size;
    const values = this.overOneDenominator();
    const { rows, columns, multiples } = this.isSorted()
      ? { rows: this.rows, columns: this.columns, multiples: values }
      : this.sorted(values);
    const size = multiples.length;
    const rowStart = new Int32Array(height + 1);
    for (let cell = 0; cell < size; cell++) rowStart[rows[cell] + 1]++;
    for (let row = 0; row < height; row++) rowStart[row + 1] += rowStart[row];
    return {
      height,
      width,
      rowStart,
      columns: columns.subarray(0, size),
      multiples,
      unit: new Fraction(1n, this.commonDenominator * 10n ** BigInt(decimals)),
      decimals,
      significant,
      repeats: this.size - size,
    };
  }

  private isSorted(): boolean {
    const { rows, columns, size } = this;
    for (let entry = 1; entry < size; entry++) {
      if ((rows[entry] - rows[entry - 1] || columns[entry] - columns[entry - 1]) <= 0) return false;
    }
    return true;
  }

  /** The entries row by row, with those at one position added up. */
  private sorted(values: readonly bigint[]) {
    const order = sortBy(this.rows, this.height, sortBy(this.columns, this.width, upTo(this.size)));
    const rows = new Int32Array(this.size);
    const columns = new Int32Array(this.size);
    const multiples = values.slice();
    let last = -1;
    for (let index = 0; index < order.length; index++) {
      const entry = order[index];
      if (last >= 0 && rows[last] === this.rows[entry] && columns[last] === this.columns[entry]) {
        multiples[last] += values[entry];
      } else {
        rows[++last] = this.rows[entry];
        columns[last] = this.columns[entry];
        multiples[last] = values[entry];
      }
    }
    multiples.length = last + 1;
    return { rows, columns, multiples };
  }

  private overOneDenominator(): bigint[] {
    const { digits, exponents, denominators, decimals, commonDenominator } = this;
    const widening = String(commonDenominator).length - 1 + decimals + this.largestExponent;
    if (widening === 0 && commonDenominator === 1n) return digits;
    checkLimit("totalDigits", widening * this.size, "digits with all entries over one denominator");
    const factors: bigint[] = [];
    return digits.map((value, entry) => {
      const shift = decimals + exponents[entry];
      factors[shift] ??= commonDenominator * 10n ** BigInt(shift);
      const denominator = denominators[entry];
      return value * (denominator ? factors[shift] / denominator : factors[shift]);
    });
  }
}

function extended(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}
