import { type BalancedMatrix, checkSigns, placeOf } from "../balanced-matrix.js";
import { type Numeric, readable, sum, toDouble, toExact, toTolerance } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import type { FoundMatrix, GivenMatrix } from "../given/given-matrix.js";
import type { LoadedMatrix, Padding, Repair } from "./loaded-matrix.js";
import type { BalanceOptions } from "../given/read-options.js";
import { fromRows } from "../given/nested-rows.js";
import { withAdvice } from "../advice/advise.js";
import { Refusal, remediesOf } from "../advice/remedy.js";
import { BALANCING_ADVISERS } from "./remedies.js";
import { asGiven } from "./as-given.js";
import { pad } from "./pad.js";
import { repair } from "./repair.js";

const DEFAULT_TOLERANCE = "1e-6";

/**
 * Makes a balanced matrix from rows that may be only nearly balanced, as floats usually are. An
 * exactly balanced matrix is used as it is. One that is off by no more than the rounding of its
 * digits explains, or than `tolerance`, is repaired with no new nonzeros, unless all its entries
 * are integers. With `pad`, any nonnegative matrix is completed instead.
 *
 * @throws {@link InputError} naming the row or column at fault.
 * @example
 * ```ts
 * const { matrix, repair } = balanceMatrix([[0.333, 0.667], [0.667, 0.334]]);
 * repair?.largestChange.toString(); // "0.001"
 * ```
 */
export function balanceMatrix(
  rows: readonly (readonly Numeric[])[],
  options: BalanceOptions = {},
): LoadedMatrix {
  const given = fromRows(rows);
  return withAdvice(options, (tried) => balanceGiven(given, tried));
}

/** Balances what a reader gave, and says what that took. */
export function balanceGiven(
  given: GivenMatrix,
  options: BalanceOptions,
  readBits?: FoundMatrix["readBits"],
): LoadedMatrix {
  let balanced;
  try {
    balanced = balance(given, options, readBits);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const more = BALANCING_ADVISERS.flatMap((adviser) => adviser(given, options));
    throw new Refusal(error.message, [...remediesOf(error), ...more]);
  }
  const notes = [];
  if (balanced.repair) notes.push(repairNote(balanced.repair, balanced.matrix));
  if (balanced.padding) notes.push(paddingNote(balanced.padding, balanced.matrix));
  return { ...balanced, notes };
}

function balance(
  given: GivenMatrix,
  options: BalanceOptions,
  readBits: FoundMatrix["readBits"],
): Pick<LoadedMatrix, "matrix" | "repair" | "padding"> {
  const { height, width, multiples, unit } = given;
  const tolerance = toTolerance(options.tolerance ?? DEFAULT_TOLERANCE);
  if (height === 0 || width === 0) throw new InputError("the matrix is empty");
  const unchanged = asGiven(given);
  if (!(unchanged instanceof InputError)) return { matrix: unchanged };

  checkSigns({ ...given, order: height });
  const bits = readBits?.();
  const asStored = bits && asGiven(bits);
  if (asStored && !(asStored instanceof InputError)) return { matrix: asStored };
  if (options.pad) return pad(given);

  if (height !== width) throw unchanged;
  const because = (reason: string) => `${unchanged.message}; ${reason}`;
  if (multiples.every((multiple) => multiple % unit.d === 0n)) {
    throw new InputError(because("integers are never repaired"));
  }
  if (options.exact) throw new InputError(because("--exact forbids a repair"));
  return repair(
    given,
    tolerance,
    (needed) =>
      new Refusal(because("rounding does not explain that"), [
        { options: { tolerance: String(needed) }, effect: "repairs it" },
      ]),
  );
}

function repairNote(repair: Repair, matrix: BalancedMatrix): string {
  const { reason, largestChange, row, column, changed, zeroed } = repair;
  const short = Number(toDouble(largestChange).toPrecision(3));
  const change = toExact(short).equals(largestChange) ? short : `≈${short}`;
  return (
    `repaired to the line sum ${readable(matrix.lineSum)}, as the imbalance is within ` +
    `${reason === "rounding" ? "the rounding of the digits" : "the tolerance"}: ` +
    `${changed} ${changed === 1 ? "entry" : "entries"} changed${zeroed ? ` (${zeroed} to zero)` : ""}; ` +
    `the largest change is ${change}, at ${placeOf(row, column)}`
  );
}

function paddingNote({ rows, columns, added }: Padding, matrix: BalancedMatrix): string {
  const total = readable(sum(added.map(({ amount }) => amount)));
  const count = Math.abs(rows - columns);
  const dummies = `, with ${count} dummy ${rows < columns ? "row" : "column"}${count > 1 ? "s" : ""}`;
  return (
    `padded to the line sum ${readable(matrix.lineSum)}${count ? dummies : ""}: ` +
    `added ${total} in all, at ${added.length} ${added.length === 1 ? "position" : "positions"}`
  );
}
