import Fraction from "fraction.js";
import { largest, readable, smallest } from "../../core/exact.js";
import { Refusal } from "../../matrix/advice/remedy.js";
import { changesText } from "../../matrix/balancing/balance.js";
import type { Repair } from "../../matrix/balancing/loaded-matrix.js";
import { withoutBinaryNoise } from "../../matrix/balancing/floats.js";
import type { GivenMatrix } from "../../matrix/given/given-matrix.js";
import type { LoadedProblem } from "../problem.js";
import { lineName, RectangularMatrix, rowOfEachCell } from "../rectangular-matrix.js";
import { type NearWhole, nearWholeLines } from "./near-whole.js";
import { shiftEntries } from "./shift-entries.js";

/**
 * Makes whole the line sums that are whole only up to rounding, and says so. Left as it is, a sum
 * of 2.0000001 would have a third seat, and one of 0.999 would now and then get none.
 */
export function repairChances(
  given: GivenMatrix,
  tolerance: Fraction,
): Pick<LoadedProblem, "matrix" | "repair" | "notes"> {
  const plain = withoutBinaryNoise(given);
  const one = plain.unit.d;
  const clamped = {
    ...plain,
    multiples: plain.multiples.map((entry) => (entry < 0n ? 0n : smallest([entry, one]))),
  };
  const { near, readings, cap } = nearWholeLines(clamped, tolerance);
  const describe = ({ line, sum }: NearWhole) =>
    `${lineName(plain, line)} sums to ${readable(plain.unit.mul(sum))}`;

  for (const lines of readings) {
    const targets = new Map(lines.map(({ line, target }) => [line, target]));
    // The errors of many lines may have to pass through one entry.
    const reach = cap * BigInt(lines.every(({ tolerated }) => tolerated) ? lines.length : 1);
    const multiples = lines.length ? shiftEntries(clamped, targets, reach) : clamped.multiples;
    if (!multiples) continue;

    const reason = lines.every(({ tolerated }) => tolerated) ? "tolerance" : "rounding";
    const repair = changesBetween(plain, multiples, reason);
    const notes = [];
    if (repair) {
      const sums = lines.length === 1 ? "1 sum" : `${lines.length} sums`;
      const within = reason === "rounding" ? "the rounding of the digits" : "the tolerance";
      const what = lines.length
        ? `made ${sums} whole (${describe(lines[0])}), as the error is within ${within}`
        : "brought entries that were slightly below 0 or above 1 into that range";
      notes.push(`${what}: ${changesText(repair)}; --exact forbids this`);
    }
    const over = near.find(({ line, sum, target }) => sum > target && !targets.has(line));
    if (over) {
      const seats = over.target / one + 1n;
      notes.push(`${describe(over)}, which is taken as it stands, so it can get ${seats} pairs`);
    }
    return { matrix: new RectangularMatrix({ ...plain, multiples }), repair, notes };
  }

  const [first] = readings[readings.length - 1];
  throw new Refusal(
    `${describe(first)}, which is nearly whole, but the nearly whole sums cannot all be made ` +
      "whole without a new nonzero or a change beyond the tolerance",
    [{ options: { exact: true }, effect: "takes every sum as it stands" }],
  );
}

function changesBetween(
  given: GivenMatrix,
  multiples: readonly bigint[],
  reason: Repair["reason"],
): Repair | undefined {
  const changes = given.multiples.map((entry, cell) =>
    largest([entry - multiples[cell], multiples[cell] - entry]),
  );
  const most = changes.length > 0 ? largest(changes) : 0n;
  if (most === 0n) return undefined;
  const cell = changes.indexOf(most);
  return {
    reason,
    largestChange: new Fraction(most, given.unit.d),
    row: rowOfEachCell(given)[cell],
    column: given.columns[cell],
    changed: changes.filter((change) => change > 0n).length,
    zeroed: changes.filter((change, cell) => change > 0n && multiples[cell] === 0n).length,
  };
}
