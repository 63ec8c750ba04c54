import type Fraction from "fraction.js";
import type { FloatFormat } from "./float-formats.js";
import { startsOf } from "../by-columns.js";
import type { Note } from "./read-options.js";
import { sumsOf } from "../from-wholes.js";
import { storedWholes } from "../wholes.js";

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
  /** How the file was taken, such as "an edge list of 4 by 3", if its rows are not its lines. */
  readonly readAs?: string;
  readonly rowLabels?: readonly string[];
  readonly columnLabels?: readonly string[];
  readonly read: () => GivenMatrix;
  /** The format of the entries, if the file stores them as binary floats. */
  readonly floatFormat?: FloatFormat;
  /** The stored bits of binary floats, if those may be exactly balanced where decimals are not. */
  readonly readBits?: () => GivenMatrix | undefined;
}

/** The matrix, with a note if some of its entries were given in several parts. */
export function withRepeatsNoted(matrix: GivenMatrix, note: Note): GivenMatrix {
  const { repeats } = matrix;
  if (repeats > 0) note(`entries given for the same position were added up (${repeats} repeated)`);
  return matrix;
}

export function upTo(size: number): Int32Array {
  const indices = new Int32Array(size);
  for (let index = 0; index < size; index++) indices[index] = index;
  return indices;
}

/** A stable counting sort of all the `indices` of some keys, which are less than `range`. */
export function sortBy(keys: Int32Array, range: number, indices: Int32Array): Int32Array {
  const next = startsOf(keys, range);
  const sorted = new Int32Array(indices.length);
  for (let index = 0; index < indices.length; index++) {
    sorted[next[keys[indices[index]]]++] = indices[index];
  }
  return sorted;
}

/** The sums of the rows, and then those of the columns, as multiples of the unit. */
export function lineSums(matrix: GivenMatrix, values?: readonly bigint[]): bigint[] {
  const { height, width, rowStart, columns } = matrix;
  const wholes = !values && storedWholes(matrix);
  if (wholes && !wholes.some((whole) => whole < 0)) {
    // A sum of nonnegative doubles that ends below 2^53 was never rounded on the way.
    const sums = sumsOf({ order: height, rowStart, columns }, wholes, width);
    if (sums.every(Number.isSafeInteger)) return Array.from(sums, BigInt);
  }
  const multiples = values ?? matrix.multiples;
  const sums = new Array<bigint>(height + width).fill(0n);
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      sums[row] += multiples[cell];
      sums[height + columns[cell]] += multiples[cell];
    }
  }
  return sums;
}
