/** Tells whether the entries of a matrix are binary floats, and of which format. */
import { nearestDoubles } from "../given/compact.js";
import { Entries } from "../given/entries.js";
import {
  float16,
  float32,
  float64,
  type FloatFormat,
  shortestDecimal,
} from "../given/float-formats.js";
import type { GivenMatrix } from "../given/given-matrix.js";

/** The entries of a matrix, each as the double of the shortest decimal in its format. */
export interface Floats {
  readonly format: FloatFormat;
  readonly doubles: Float64Array;
}

/**
 * The floats of a file that says which format it has, or that shows them in full, as
 * `numpy.savetxt` writes 0.333 as 3.330000000000000182e-01. The format is the narrowest that holds
 * every entry, since a program often widens its numbers before it saves them.
 */
export function floatsOf(given: GivenMatrix, declared?: FloatFormat): Floats | undefined {
  if (!declared && given.significant < 8) return undefined;
  const doubles = doublesOf(given);
  if (!doubles) return undefined;
  const stored = declared ? doubles.map(declared.round) : doubles;
  const holdsAll = (format: FloatFormat) => stored.every((value) => format.round(value) === value);
  const widest = declared ?? (given.significant >= 16 ? float64 : undefined);
  // Entries such as 0.5 and 0.25 fit every format, and are no sign of a narrow one.
  const format = given.significant >= 7 ? ([float16, float32].find(holdsAll) ?? widest) : widest;
  if (!format) return undefined;
  const isShortest = format === declared || format === float64;
  return {
    format,
    doubles: isShortest ? doubles : stored.map((value) => shortestDecimal(value, format)),
  };
}

/** The floats of a text that prints each float32 as its shortest decimal, as pandas does. */
export function printedFloats(given: GivenMatrix): Floats | undefined {
  const doubles = given.significant >= 8 && given.significant <= 9 ? doublesOf(given) : undefined;
  const isPrinted = (value: number) => shortestDecimal(Math.fround(value), float32) === value;
  return doubles?.every(isPrinted) ? { format: float32, doubles } : undefined;
}

/** Whether the floats were computed. If all have few digits, they were typed or rounded before. */
export function fillTheirFormat({ doubles, format }: Floats): boolean {
  return doubles.some(
    (value) => !Number.isInteger(value) && Number(value.toPrecision(format.digits)) !== value,
  );
}

/** The matrix of the shortest decimals, whose digits are the ones that count. */
export function inShortestDecimals(given: GivenMatrix, { doubles }: Floats): GivenMatrix {
  const { height, width, rowStart, columns } = given;
  const entries = new Entries(height, width);
  for (let row = 0; row < height; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      entries.add(row, columns[cell], doubles[cell]);
    }
  }
  const short = entries.finish();
  return short.decimals > 0 ? short : given;
}

/** The matrix in shortest decimals if its file shows floats in full, and otherwise as it is. */
export function withoutBinaryNoise(given: GivenMatrix): GivenMatrix {
  const floats = floatsOf(given);
  return floats ? inShortestDecimals(given, floats) : given;
}

/** The double of each entry, unless some entry is a ratio, is too long or is out of range. */
function doublesOf(given: GivenMatrix): Float64Array | undefined {
  const isDecimal = given.significant <= 21 && given.unit.d === 10n ** BigInt(given.decimals);
  return isDecimal ? nearestDoubles(given) : undefined;
}
