import { type Numeric, readable } from "../core/exact.js";
import { described, InputError } from "../core/input-error.js";
import { warnOnce } from "../core/options.js";
import { type BalancedMatrix, balancedMatrix, isBalancedMatrix } from "./balanced-matrix.js";
import { rowArrays } from "./given/nested-rows.js";
import { balanceMatrix } from "./balancing/balance.js";

/** A matrix as plain rows of numbers, strings such as `"1/3"`, bigints or Fractions. */
export type PlainRows = readonly ArrayLike<Numeric>[];

/**
 * A matrix as the functions of this package take it: plain rows, or a {@link BalancedMatrix}.
 * Rows of floats whose sums agree to within a millionth are repaired, with a warning on the console.
 * {@link balanceMatrix} repairs more, and says what it changed.
 */
export type MatrixLike = BalancedMatrix | PlainRows;

/** The largest share of the line sum by which an entry is moved without being asked. */
const UNASKED_REPAIR = "0.000001";

/** Reads an argument that should be a matrix. `name` is what an error calls that argument. */
export function toMatrix(given: MatrixLike, name = "matrix"): BalancedMatrix {
  if (isBalancedMatrix(given)) return given;
  if (!Array.isArray(given)) {
    const isLoaded = isBalancedMatrix((given as { matrix?: unknown } | null)?.matrix);
    const found = isLoaded ? "the object around it; pass its field `matrix`" : described(given);
    throw new InputError(
      `${name} must be an array of rows, such as [[0.5, 0.5], [0.5, 0.5]], or a BalancedMatrix, not ${found}`,
    );
  }
  const rows = rowArrays(given);
  try {
    return balancedMatrix(rows);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return nearlyBalanced(rows, `${name}: ${error.message}`);
  }
}

/** Repairs the noise of floating point. Any larger change is for the caller to ask for. */
function nearlyBalanced(rows: Numeric[][], refusal: string): BalancedMatrix {
  let loaded;
  try {
    loaded = balanceMatrix(rows);
  } catch (error) {
    throw error instanceof InputError ? new InputError(refusal) : error;
  }
  const { matrix, repair } = loaded;
  if (repair?.largestChange.gt(matrix.lineSum.mul(UNASKED_REPAIR))) {
    throw new InputError(
      `${refusal}. Pass balanceMatrix(rows).matrix to repair it; no entry moves by more than ${readable(repair.largestChange)}`,
    );
  }
  warnOnce(
    "a matrix was balanced only up to rounding, and was repaired; no entry moved by more than a millionth of its row's sum. " +
      "Call balanceMatrix(rows) yourself to see what changes.",
  );
  return matrix;
}
