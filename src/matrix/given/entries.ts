import Fraction from "fraction.js";
import { gcd } from "../../core/exact.js";
import { startsOf } from "../by-columns.js";
import { withWholes } from "../wholes.js";
import { fromDecimals, type Outline } from "./compact.js";
import { DecimalScanner } from "./decimal-scanner.js";
import { Decimals, HEAD_DIGITS } from "./decimals.js";
import { type GivenMatrix, sortBy, upTo } from "./given-matrix.js";
import { checkLimit, limits } from "../../core/limits.js";
import { type Numeral, parseNumeral } from "./numeral.js";

const TOO_LARGE_A_DENOMINATOR = 10n ** BigInt(limits.digits);
const TOO_LARGE_A_HEAD = 10 ** HEAD_DIGITS;

/**
 * Collects the entries of a matrix, in any order. Plain decimals go into typed arrays, and only a
 * ratio or a very long number takes a bigint.
 */
export class Entries {
  private size = 0;
  private rows: Int32Array;
  private columns: Int32Array;
  private values: Decimals;
  /** For the entries that `values` cannot hold: their digits, and any denominator. */
  private readonly longDigits: (bigint | undefined)[] = [];
  private readonly denominators: (bigint | undefined)[] = [];
  private readonly scanner = new DecimalScanner();
  private commonDenominator = 1n;
  private decimals = 0;
  private significant = 0;
  private largestExponent = 0;
  /** Whether each entry so far has come after the one before it, row by row. */
  private isSorted = true;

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
    this.values = new Decimals(room);
  }

  /** Adds a number in any written form. A double is read as `toExact` reads it. */
  add(row: number, column: number, value: string | number): void {
    if (value === 0 || value === "0") return;
    if (typeof value === "string" || !Number.isInteger(value)) {
      const text = String(value).trim();
      if (this.scanner.scan(text, 0) === text.length) this.addScanned(row, column, this.scanner);
      else this.addNumeral(row, column, parseNumeral(text));
    } else if (Math.abs(value) < TOO_LARGE_A_HEAD) this.push(row, column, value, 0, 0);
    else this.addNumeral(row, column, { digits: BigInt(value), exponent: 0, significant: 0 });
  }

  /** Adds the decimal that a scanner has just read. */
  addScanned(row: number, column: number, scanned: DecimalScanner): void {
    if (scanned.head === 0) return;
    const entry = this.push(row, column, scanned.head, scanned.exponent, scanned.significant);
    if (scanned.tailLength === 0) return;
    this.values.tails[entry] = scanned.tail;
    this.values.tailLengths[entry] = scanned.tailLength;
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
    const head = Number(digits);
    const entry = this.push(row, column, head, exponent, significant);
    if (Math.abs(head) >= TOO_LARGE_A_HEAD) this.longDigits[entry] = digits;
  }

  private push(row: number, column: number, head: number, exponent: number, significant: number) {
    const entry = this.size;
    if (entry === this.rows.length) this.grow();
    const { rows, columns, values } = this;
    if (entry > 0 && (row - rows[entry - 1] || column - columns[entry - 1]) <= 0) {
      this.isSorted = false;
    }
    rows[entry] = row;
    columns[entry] = column;
    values.heads[entry] = head;
    if (exponent !== 0) {
      values.exponents[entry] = exponent;
      if (exponent < 0) this.significant = Math.max(this.significant, significant);
      this.decimals = Math.max(this.decimals, -exponent);
      this.largestExponent = Math.max(this.largestExponent, exponent);
    }
    return this.size++;
  }

  private grow(): void {
    checkLimit("nonzeros", this.size + 1, "nonzero entries");
    const length = Math.min(4 * this.size, limits.nonzeros);
    this.rows = extended(this.rows, length);
    this.columns = extended(this.columns, length);
    this.values = this.values.resized(length);
  }

  /** Puts the entries in order and over one denominator. Those at one position are added up. */
  finish(): GivenMatrix {
    const { height, width, size, commonDenominator } = this;
    const widening = String(commonDenominator).length - 1 + this.decimals + this.largestExponent;
    const [rows, columns] = [this.rows.subarray(0, size), this.columns.subarray(0, size)];
    const isPlain = this.longDigits.length === 0 && this.denominators.length === 0;
    // A double's digits need no limit, as they are seldom put over one denominator.
    if (!isPlain || widening > 40) {
      checkLimit("totalDigits", widening * size, "digits with all entries over one denominator");
    }
    if (isPlain && this.isSorted) {
      return fromDecimals(this.outline(rows, columns), this.values.resized(size));
    }
    const order = sortBy(rows, height, sortBy(columns, width, upTo(size)));
    const firsts = firstAtEachPosition(order, rows, columns);
    const outline = this.outline(picked(rows, firsts), picked(columns, firsts));
    if (isPlain && outline.repeats === 0) return fromDecimals(outline, this.values.picked(order));
    const wholes = isPlain && this.values.resized(size).wholes(this.decimals);
    const sums = wholes && addedUpWholes(wholes, order, firsts);
    return sums
      ? withWholes(outline, sums)
      : { ...outline, multiples: this.addedUp(order, firsts) };
  }

  private outline(rows: Int32Array, columns: Int32Array): Outline {
    const { height, width, decimals, significant } = this;
    return {
      height,
      width,
      rowStart: startsOf(rows, height),
      columns,
      unit: new Fraction(1n, this.commonDenominator * 10n ** BigInt(decimals)),
      decimals,
      significant,
      repeats: this.size - columns.length,
    };
  }

  /** The multiple at each position, given the entries in order and the first at each position. */
  private addedUp(order: Int32Array, firsts: Int32Array): bigint[] {
    const { values, longDigits, denominators, decimals, commonDenominator } = this;
    const factors: bigint[] = [];
    const multiples: bigint[] = [];
    for (const entry of order) {
      const shift = decimals + values.exponents[entry];
      const factor = (factors[shift] ??= commonDenominator * 10n ** BigInt(shift));
      const digits = longDigits[entry] ?? values.digitsAt(entry);
      const multiple = digits * (factor / (denominators[entry] ?? 1n));
      if (entry === firsts[multiples.length]) multiples.push(multiple);
      else multiples[multiples.length - 1] += multiple;
    }
    return multiples;
  }
}

/** The sum at each position, unless one passes 2^53 on the way. */
function addedUpWholes(wholes: Float64Array, order: Int32Array, firsts: Int32Array) {
  const sums = new Float64Array(firsts.length);
  for (let place = 0, cell = -1; place < order.length; place++) {
    if (cell + 1 < firsts.length && order[place] === firsts[cell + 1]) cell++;
    sums[cell] += wholes[order[place]];
    if (Math.abs(sums[cell]) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return sums;
}

function firstAtEachPosition(order: Int32Array, rows: Int32Array, columns: Int32Array): Int32Array {
  const firsts = new Int32Array(order.length);
  let count = 0;
  for (let place = 0, last = -1; place < order.length; last = order[place++]) {
    const entry = order[place];
    if (last < 0 || rows[entry] !== rows[last] || columns[entry] !== columns[last]) {
      firsts[count++] = entry;
    }
  }
  return firsts.subarray(0, count);
}

function picked(values: Int32Array, indices: Int32Array): Int32Array {
  const result = new Int32Array(indices.length);
  for (let place = 0; place < indices.length; place++) result[place] = values[indices[place]];
  return result;
}

function extended(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}
