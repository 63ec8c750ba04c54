import Fraction from "fraction.js";
import { gcd } from "../matrix/exact.js";
import { checkLimit, limits } from "./limits.js";
import { type Numeral, parseNumeral } from "./numeral.js";

/** A sparse matrix as a file gives it: exact, but perhaps neither square nor balanced. */
export interface GivenMatrix {
  readonly height: number;
  readonly width: number;
  /** Compressed sparse rows, as in a `Support`. */
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  /** The entry of each cell, as a multiple of `unit`. */
  readonly multiples: readonly bigint[];
  /** One over a whole number. */
  readonly unit: Fraction;
  /** The most decimal places, and the most significant digits, that any decimal entry shows. */
  readonly decimals: number;
  readonly significant: number;
  /** How many entries were given for a position that already had one. They are added up. */
  readonly repeats: number;
}

/** What a reader finds in a file. `read` is put off so that `--instance` can skip a matrix. */
export interface FoundMatrix {
  readonly id?: string;
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
  readonly read: () => GivenMatrix;
  /** The stored bits of binary floats, if those may be exactly balanced where decimals are not. */
  readonly readBits?: () => GivenMatrix | undefined;
}

const TOO_LARGE_A_DENOMINATOR = 10n ** BigInt(limits.digits);

/** Collects the entries of a matrix, in any order, with no Fraction and no object for each. */
export class Entries {
  private size = 0;
  private rows: Int32Array = new Int32Array(64);
  private columns: Int32Array = new Int32Array(64);
  private exponents: Int32Array = new Int32Array(64);
  private readonly digits: bigint[] = [];
  private readonly denominators: (bigint | undefined)[] = [];
  private commonDenominator = 1n;
  private decimals = 0;
  private significant = 0;
  private largestExponent = 0;

  constructor(
    readonly height: number,
    readonly width: number,
  ) {
    checkLimit("order", height, "rows");
    checkLimit("order", width, "columns");
  }

  /** Adds a number in any written form. A double is read as the decimal that it prints as. */
  add(row: number, column: number, value: string | number): void {
    if (value === 0 || value === "0") return;
    if (Number.isSafeInteger(value)) this.push(row, column, BigInt(value), 0);
    else this.addNumeral(row, column, parseNumeral(String(value).trim()));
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
    this.exponents[this.size++] = exponent;
    this.digits.push(digits);
  }

  /** Puts the entries in order and over one denominator. */
  finish(): GivenMatrix {
    const { height, width, size, rows, decimals, significant } = this;
    const values = this.overOneDenominator();
    const rowStart = new Int32Array(height + 1);
    const columns = new Int32Array(size);
    const multiples: bigint[] = [];
    const sorted = sortBy(rows, height, sortBy(this.columns, width, upTo(size)));
    for (let index = 0; index < size; index++) {
      const entry = sorted[index];
      const last = multiples.length - 1;
      if (rowStart[rows[entry] + 1] > 0 && columns[last] === this.columns[entry]) {
        multiples[last] += values[entry];
      } else {
        rowStart[rows[entry] + 1]++;
        columns[last + 1] = this.columns[entry];
        multiples.push(values[entry]);
      }
    }
    for (let row = 0; row < height; row++) rowStart[row + 1] += rowStart[row];
    return {
      height,
      width,
      rowStart,
      columns: columns.subarray(0, multiples.length),
      multiples,
      unit: new Fraction(1n, this.commonDenominator * 10n ** BigInt(decimals)),
      decimals,
      significant,
      repeats: size - multiples.length,
    };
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

export function upTo(size: number): Int32Array {
  const indices = new Int32Array(size);
  for (let index = 0; index < size; index++) indices[index] = index;
  return indices;
}

/** A stable counting sort of `indices` by their keys, which are less than `range`. */
export function sortBy(keys: Int32Array, range: number, indices: Int32Array): Int32Array {
  const next = new Int32Array(range + 1);
  const sorted = new Int32Array(indices.length);
  for (let index = 0; index < indices.length; index++) next[keys[indices[index]] + 1]++;
  for (let key = 0; key < range; key++) next[key + 1] += next[key];
  for (let index = 0; index < indices.length; index++) {
    sorted[next[keys[indices[index]]]++] = indices[index];
  }
  return sorted;
}

/** The sums of the rows, and then those of the columns, as multiples of the unit. */
export function lineSums(matrix: GivenMatrix, multiples = matrix.multiples): bigint[] {
  const { height, width, rowStart, columns } = matrix;
  const sums = new Array<bigint>(height + width).fill(0n);
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      sums[row] += multiples[cell];
      sums[height + columns[cell]] += multiples[cell];
    }
  }
  return sums;
}

export function largest(values: readonly bigint[]): bigint {
  return values.reduce((most, value) => (value > most ? value : most));
}

export function smallest(values: readonly bigint[]): bigint {
  return values.reduce((least, value) => (value < least ? value : least));
}
