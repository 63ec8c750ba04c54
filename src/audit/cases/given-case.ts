import type Fraction from "fraction.js";
import { type Numeric, toExact, ZERO } from "../../core/exact.js";
import { at, InputError } from "../../core/input-error.js";
import { balancedMatrix, placeOf, toRows } from "../../matrix/balanced-matrix.js";
import { balanceMatrix } from "../../matrix/balancing/balance.js";
import type { Rows } from "../../subjects/subject.js";
import type { Settings } from "../options.js";
import type { Case } from "../problem.js";
import { type BalancedCase, balancedCase } from "./balanced-case.js";
import { sentAs } from "./noisy-cases.js";

const described = { name: "given", catches: "" };

/** An imbalance that rounding does not explain, or a negative entry, is noise up to this share. */
const MOST_NOISE = 1e-4;

/** The case of the user's own matrix. It may be noisy or invalid if the settings allow that. */
export function givenCase(given: readonly (readonly Numeric[])[], settings: Settings): Case {
  try {
    const matrix = balancedMatrix(given);
    const exact = balancedCase(described, matrix);
    // Rounding can leave the sums equal, and only a little off from 1.
    return settings.noisyInput && isNearOne(matrix.lineSum) ? sentAs(exact, toRows(matrix)) : exact;
  } catch (error) {
    const isTable = Array.isArray(given) && given.every((row) => Array.isArray(row));
    if (!isTable || !(error instanceof InputError)) throw error;
    const rows = given.map((values: readonly Numeric[], row) =>
      values.map((value, column) => at(placeOf(row, column), () => toExact(value))),
    );
    const noisy = nearlyBalanced(rows);
    if (noisy && settings.noisyInput) return noisy;
    if (settings.strictInput)
      return { ...described, rows, defect: `that is invalid (${error.message})` };
    if (!noisy) throw error;
    throw new InputError(
      `${error.message}; it is balanced up to rounding, so --noisy-input sends it as it is`,
    );
  }
}

/** The case that sends the rows unrepaired, if a small repair would balance them. */
function nearlyBalanced(rows: Rows): BalancedCase | undefined {
  try {
    const clipped = rows.map((row) => row.map((value) => (value.lt(0) ? ZERO : value)));
    const { matrix } = balanceMatrix(clipped, { tolerance: MOST_NOISE });
    const { lineSum } = matrix;
    if (rows.flat().some((value) => value.lt(lineSum.mul(toExact(-MOST_NOISE))))) return undefined;
    const factor = isNearOne(lineSum) ? 1 : lineSum;
    return sentAs(
      balancedCase(described, matrix),
      rows.map((row) => row.map((value) => value.div(factor))),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Rows that were meant to sum to 1 are not scaled, since their digits are what is being tested. */
function isNearOne(lineSum: Fraction): boolean {
  return Math.abs(lineSum.valueOf() - 1) <= 0.01;
}
