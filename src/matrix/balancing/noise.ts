import Fraction from "fraction.js";
import { largest, readable, toDouble, toTolerance } from "../../core/exact.js";
import { Refusal, type Remedy } from "../advice/remedy.js";
import { placeOf } from "../balanced-matrix.js";
import { firstNegative, multiplesIn } from "../given/compact.js";
import { type GivenMatrix, lineSums } from "../given/given-matrix.js";
import type { BalanceOptions } from "../given/read-options.js";
import { positionOf } from "../support.js";
import type { Repair } from "./loaded-matrix.js";

/** A negative entry beyond this share of the line sum was meant, so no tolerance is proposed. */
const LOUDEST_NOISE = "0.01";

/** The tolerance of the options, or its default. */
export function repairTolerance(options: BalanceOptions): Fraction {
  return toTolerance(options.tolerance ?? "1e-6");
}

/** The remedy of a tolerance that is a round number and a little above `share`. */
export function tolerating(share: Fraction, effect: string): Remedy {
  const tolerance = Number((toDouble(share) * 1.06).toPrecision(2)) || Number.MIN_VALUE;
  return { options: { tolerance: String(tolerance) }, effect };
}

/** Whether every entry is an integer. Such a matrix is taken to be exact, and is never changed. */
export function isIntegral(given: GivenMatrix): boolean {
  const [multipleAt, { d }] = [multiplesIn(given), given.unit];
  return d === 1n || given.columns.every((_, cell) => multipleAt(cell) % d === 0n);
}

/**
 * A solver leaves entries such as -1e-17 where it means zero. This makes zeros of the negative
 * entries that are within the tolerance, as a share of the largest sum of a row or column. The
 * matrix may have any shape.
 *
 * @throws {@link InputError} naming an entry that is more negative than that.
 */
export function withoutNoise(
  given: GivenMatrix,
  options: BalanceOptions,
): { given: GivenMatrix; note?: string; repair?: Repair } {
  if (firstNegative(given) < 0) return { given };
  const { height, width, rowStart, columns, multiples, unit, decimals, significant } = given;
  const negatives = multiples.filter((multiple) => multiple < 0n);
  const describe = (cell: number) => {
    const position = positionOf({ order: height, rowStart, columns }, cell);
    const value = readable(unit.mul(multiples[cell]));
    return { position, place: placeOf(position.row, position.column), value };
  };
  const raised = multiples.map((multiple) => (multiple < 0n ? 0n : multiple));
  const size = largest(negatives.map((multiple) => -multiple));
  const lineSum = largest(lineSums(given, raised));
  const mayChange = !options.exact && !isIntegral(given) && size < lineSum;
  const allowed = mayChange ? repairTolerance(options).mul(lineSum).floor().n : 0n;
  if (size > allowed) {
    const { place, value } = describe(multiples.findIndex((multiple) => multiple < -allowed));
    const share = mayChange ? new Fraction(size, lineSum) : undefined;
    throw new Refusal(
      `${place} is negative: ${value}`,
      share?.lte(LOUDEST_NOISE) ? [tolerating(share, "reads the negative entries as zero")] : [],
    );
  }
  const { position, place, value } = describe(multiples.indexOf(-size));
  const { length: changed } = negatives;
  const { repeats } = given;
  return {
    given: {
      height,
      width,
      rowStart,
      columns,
      multiples: raised,
      unit,
      decimals,
      significant,
      repeats,
    },
    note:
      changed === 1
        ? `${value} at ${place} is within the tolerance, and was read as zero`
        : `${changed} negative entries are within the tolerance, and were read as zero; the lowest is ${value}, at ${place}`,
    repair: {
      reason: "tolerance",
      largestChange: unit.mul(size),
      ...position,
      changed,
      zeroed: changed,
    },
  };
}
