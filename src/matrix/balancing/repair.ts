import type Fraction from "fraction.js";
import { readable } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import type { BalancedMatrix } from "../balanced-matrix.js";
import { float64, type FloatFormat } from "../given/float-formats.js";
import type { GivenMatrix } from "../given/given-matrix.js";
import type { Support } from "../support.js";
import { inDigitSteps } from "./digit-steps.js";
import { inFloatSteps } from "./float-steps.js";
import { fillTheirFormat, floatsOf, inShortestDecimals, printedFloats } from "./floats.js";
import type { Repair } from "./loaded-matrix.js";
import { spreadChanges, type Stuck } from "./spread-changes.js";
import type { SteppedMatrix } from "./stepped-matrix.js";

/** A matrix that has been made exactly balanced. */
export interface Repaired {
  readonly matrix: BalancedMatrix;
  readonly repair: Repair;
  /** What its imbalance was within, in words for the note. */
  readonly within: string;
}

/**
 * Makes a square, nonnegative, nearly balanced matrix exactly balanced, changing only nonzeros.
 * The tolerance decides whether it is repaired and never how, so every command gets one matrix.
 *
 * @param format the format of the entries, if the file says that they are binary floats.
 * @returns the imbalance, as a share of the line sum, if that is too large to be repaired.
 * @throws {@link InputError} if no balanced matrix has its nonzeros among these.
 */
export function repair(
  given: GivenMatrix,
  tolerance: Fraction,
  format?: FloatFormat,
): Repaired | { imbalance: Fraction } {
  const stepped = inSteps(given, format);
  const tolerated = stepped.imbalance.lte(tolerance);
  if (!tolerated && !stepped.rounding) return { imbalance: stepped.imbalance };
  // A tolerated imbalance may add up along a chain of lines, so its changes have no cap.
  const outcome = spread(stepped, tolerated ? undefined : stepped.rounding?.cap);
  if ("matrix" in outcome) return outcome;
  if (outcome.capped && !tolerated) return { imbalance: stepped.imbalance };
  throw impossible(outcome, stepped);
}

/** Repairs doubles that a program has computed, whatever their imbalance, to about 1 or their sum. */
export function repairDoubles(support: Support, doubles: Float64Array): Repaired {
  const stepped = inFloatSteps(support, doubles, float64);
  if (!stepped) throw new RangeError("the line sums are too large or too small to repair");
  const outcome = spread(stepped);
  if ("matrix" in outcome) return outcome;
  throw impossible(outcome, stepped);
}

function inSteps(given: GivenMatrix, declared?: FloatFormat): SteppedMatrix {
  const support = { order: given.height, rowStart: given.rowStart, columns: given.columns };
  const floats = floatsOf(given, declared);
  const computed = floats && fillTheirFormat(floats);
  const byFloats = computed && inFloatSteps(support, floats.doubles, floats.format);
  if (byFloats) return byFloats;
  const byDigits = inDigitSteps(given, floats ? inShortestDecimals(given, floats) : given);
  const printed = byDigits.rounding ? undefined : printedFloats(given);
  return (printed && inFloatSteps(support, printed.doubles, printed.format)) ?? byDigits;
}

function spread(stepped: SteppedMatrix, cap?: number): Repaired | Stuck {
  const { support, values, excess, rounding, unnoticed } = stepped;
  const gentle = unnoticed && spreadChanges(support, values, excess, { within: unnoticed });
  const outcome =
    gentle && "changes" in gentle ? gentle : spreadChanges(support, values, excess, { cap });
  if ("stuck" in outcome) return outcome;
  const { matrix, ...report } = stepped.finish(outcome.changes);
  // The bound on the changes doubles, so it can pass the cap by that much and still succeed.
  const excused = (change: number) => Math.abs(change) <= 2 * (rounding?.cap ?? Infinity) + 1;
  const byRounding = rounding && (cap !== undefined || outcome.changes.every(excused));
  return {
    matrix,
    repair: { reason: byRounding ? "rounding" : "tolerance", ...report },
    within: byRounding ? `the rounding of ${rounding.of}` : "the tolerance",
  };
}

function impossible({ stuck }: Stuck, { support: { order }, lineSum }: SteppedMatrix): InputError {
  const named = (noun: string, lines: number[]) => {
    const more = lines.length > 8 ? ` and ${lines.length - 8} more` : "";
    const list = lines.slice(0, 8).map((line) => (line % order) + 1);
    return lines.length === 0
      ? []
      : `${noun}${list.length > 1 ? "s" : ""} ${list.join(", ")}${more}`;
  };
  const rows = stuck.filter((line) => line < order);
  const columns = stuck.filter((line) => line >= order);
  return new InputError(
    `the matrix is nearly balanced, but its zeros make a repair impossible: ` +
      `${[named("row", rows), named("column", columns)].flat().join(" and ")} cannot reach ` +
      `the sum ${readable(lineSum)} without a new nonzero`,
  );
}
