import type Fraction from "fraction.js";
import { type BalancedMatrix, placeOf } from "../balanced-matrix.js";
import { type Numeric, numeratorOver, readable, toDouble, toExact } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { lenientOptions } from "../../core/options.js";
import type { FoundMatrix, GivenMatrix } from "../given/given-matrix.js";
import type { LoadedMatrix, Padding, Repair } from "./loaded-matrix.js";
import { BALANCE_TYPES, type BalanceOptions } from "../given/read-options.js";
import { givenFrom } from "../given/nested-rows.js";
import { withAdvice } from "../advice/advise.js";
import { Refusal, remediesOf } from "../advice/remedy.js";
import { BALANCING_ADVISERS } from "./remedies.js";
import { absolute, isAllZeros } from "../given/compact.js";
import { scaleGiven } from "../scaling/scale-given.js";
import { ifBalanced, whyUnbalanced } from "./as-given.js";
import { pad } from "./pad.js";
import { isIntegral, repairTolerance, tolerating, withoutNoise } from "./noise.js";
import { repair, type Repaired } from "./repair.js";

/** A matrix that is further from balance than this share is no inexact copy of a balanced one. */
const LARGEST_ERROR = "0.25";

/**
 * Makes a balanced matrix from rows that may be only nearly balanced, as floats usually are. An
 * exactly balanced matrix is used as it is. One that is off by no more than the rounding of its
 * digits explains, or than `tolerance`, is repaired with no new nonzeros, unless all its entries
 * are integers. A negative entry within the tolerance is a zero.
 * With `pad`, any nonnegative matrix is completed instead. With `scale`, its rows and columns are
 * multiplied by factors until they sum to 1, and `abs` takes absolute values before all else.
 *
 * @throws {@link InputError} naming the row or column at fault.
 * @example
 * ```ts
 * const { matrix, repair } = balanceMatrix([[0.333, 0.667], [0.667, 0.334]]);
 * repair?.largestChange.toString(); // "0.001"
 * ```
 */
export function balanceMatrix(
  rows: readonly ArrayLike<Numeric>[] | BalancedMatrix,
  options: BalanceOptions = {},
): LoadedMatrix {
  const read = lenientOptions("balanceMatrix", options, BALANCE_TYPES);
  const given = givenFrom(rows, "rows");
  return withAdvice(read, (tried) => balanceGiven(given, tried));
}

/** What a file knows about its entries, beyond their values. */
type Storage = Pick<FoundMatrix, "readBits" | "floatFormat">;

/** Balances what a reader gave, and says what that took. A refusal has untried remedies. */
export function balanceGiven(
  given: GivenMatrix,
  options: BalanceOptions,
  storage: Storage = {},
): LoadedMatrix {
  try {
    if (!options.abs) return balance(given, options, storage);
    const { readBits, floatFormat } = storage;
    const absoluteBits = () => {
      const bits = readBits?.();
      return bits && absolute(bits);
    };
    return balance(absolute(given), options, { floatFormat, readBits: absoluteBits });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const more = BALANCING_ADVISERS.flatMap((adviser) => adviser(given, options));
    throw new Refusal(error.message, [...remediesOf(error), ...more]);
  }
}

function balance(given: GivenMatrix, options: BalanceOptions, storage: Storage): LoadedMatrix {
  const tolerance = repairTolerance(options);
  const { height, width } = given;
  if (height === 0 || width === 0) throw new InputError("the matrix is empty");
  if (options.scale && (options.pad || options.exact)) {
    const other = options.pad ? "--pad, which balances in another way" : "--exact, as it rounds";
    throw new InputError(`--scale does not go with ${other}`);
  }
  const unchanged = !options.scale && ifBalanced(given);
  if (unchanged) return { matrix: unchanged, notes: [] };

  const quiet = withoutNoise(given, options);
  if (quiet.repair && quiet.note) {
    const rest = balance(quiet.given, options, { floatFormat: storage.floatFormat });
    const repair = rest.repair ? together(quiet.repair, rest.repair) : quiet.repair;
    return { ...rest, ...(!rest.padding && { repair }), notes: [quiet.note, ...rest.notes] };
  }
  if (isAllZeros(given)) throw new InputError("every entry is zero; the line sum must be positive");
  if (options.scale && height === width) return scaleGiven(given);
  const bits = storage.readBits?.();
  const asStored = bits && ifBalanced(bits);
  if (asStored) return { matrix: asStored, notes: [] };
  if (options.pad) {
    const padded = pad(given);
    return { ...padded, notes: [paddingNote(padded.padding, padded.matrix, given.unit)] };
  }

  if (height !== width) throw whyUnbalanced(given);
  const because = (reason: string) => `${whyUnbalanced(given).message}; ${reason}`;
  if (isIntegral(given)) throw new InputError(because("integers are never repaired"));
  if (options.exact) throw new InputError(because("--exact forbids a repair"));
  const outcome = repair(given, tolerance, storage.floatFormat);
  if ("matrix" in outcome) {
    return { matrix: outcome.matrix, repair: outcome.repair, notes: [repairNote(outcome)] };
  }
  const effect = "takes the imbalance for an error, and repairs it by changing nonzero entries";
  const isNear = outcome.imbalance.lte(LARGEST_ERROR);
  throw new Refusal(
    because("rounding does not explain that"),
    isNear ? [tolerating(outcome.imbalance, effect)] : [],
  );
}

/** One report of two repairs that changed different entries. */
function together(first: Repair, second: Repair): Repair {
  return {
    ...(first.largestChange.gt(second.largestChange) ? first : second),
    reason: "tolerance",
    changed: first.changed + second.changed,
    zeroed: first.zeroed + second.zeroed,
  };
}

function repairNote({ matrix, repair, within }: Repaired): string {
  const lineSum = readable(matrix.lineSum);
  return `repaired to the line sum ${lineSum}, as the imbalance is within ${within}: ${changesText(repair)}`;
}

/** How many entries a repair changed, and where and how large the largest change is. */
export function changesText({ largestChange, row, column, changed, zeroed }: Repair): string {
  const short = Number(toDouble(largestChange).toPrecision(3));
  const change = toExact(short).equals(largestChange) ? short : `≈${short}`;
  return (
    `${changed} ${changed === 1 ? "entry" : "entries"} changed${zeroed ? ` (${zeroed} to zero)` : ""}; ` +
    `the largest change is ${change}, at ${placeOf(row, column)}`
  );
}

function paddingNote(
  { rows, columns, added }: Padding,
  matrix: BalancedMatrix,
  unit: Fraction,
): string {
  const { d: denominator } = unit;
  const inUnits = added.reduce((all, { amount }) => all + numeratorOver(amount, denominator), 0n);
  const total = readable(toExact(inUnits).div(denominator));
  const count = Math.abs(rows - columns);
  const dummies = `, with ${count} dummy ${rows < columns ? "row" : "column"}${count > 1 ? "s" : ""}`;
  return (
    `padded to the line sum ${readable(matrix.lineSum)}${count ? dummies : ""}: ` +
    `added ${total} in all, at ${added.length} ${added.length === 1 ? "position" : "positions"}`
  );
}
