import { type BalancedMatrix, checkSigns, placeOf } from "../balanced-matrix.js";
import { type Numeric, readable, sum, toDouble, toExact, toTolerance } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import type { FoundMatrix, GivenMatrix } from "../given/given-matrix.js";
import type { LoadedMatrix, Padding, Repair } from "./loaded-matrix.js";
import type { BalanceOptions } from "../given/read-options.js";
import { fromRows } from "../given/nested-rows.js";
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
  return balanceGiven(fromRows(rows), options);
}

/** Balances what a reader gave, and says what that took. */
export function balanceGiven(
  given: GivenMatrix,
  options: BalanceOptions,
  readBits?: FoundMatrix["readBits"],
): LoadedMatrix {
  const balanced = balance(given, options, readBits);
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

  const refusal = (advice: string) => new InputError(`${unchanged.message}; ${advice}`);
  if (height !== width) throw refusal("--pad completes it, and --header or --labels marks names");
  if (multiples.every((multiple) => multiple % unit.d === 0n)) {
    throw refusal("integers are never repaired, but --pad completes the matrix");
  }
  if (options.exact) throw refusal("--exact forbids a repair");
  return repair(given, tolerance, (needed) =>
    refusal(
      `rounding does not explain that; --tolerance ${needed} allows a repair, --pad adds to it`,
    ),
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
