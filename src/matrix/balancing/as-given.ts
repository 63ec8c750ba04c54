import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import { InputError } from "../../core/input-error.js";
import { fromBalancedWholes, sumsOf } from "../from-wholes.js";
import { firstNegative, givenWholes, multiplesIn } from "../given/compact.js";
import type { FoundMatrix, GivenMatrix } from "../given/given-matrix.js";
import type { Labels, LoadedMatrix } from "./loaded-matrix.js";

const SAMPLED_ROWS = 16;

/** The reason why a matrix that {@link ifBalanced} has refused is not exactly balanced. */
export function whyUnbalanced(given: GivenMatrix): InputError {
  return checked(given) as InputError;
}

/** The matrix if it is exactly balanced. A large one takes no bigints to be accepted or refused. */
export function ifBalanced(given: GivenMatrix): BalancedMatrix | undefined {
  const { height: order, width, rowStart, columns, unit } = given;
  if (order !== width || order === 0 || someRowsDiffer(given)) return undefined;
  const wholes = givenWholes(given);
  const support = { order, rowStart, columns };
  const sums = wholes && firstNegative(given) < 0 && sumsOf(support, wholes);
  if (sums && sums.every(Number.isSafeInteger)) {
    const isBalanced = sums[0] > 0 && sums.every((sum) => sum === sums[0]);
    return isBalanced ? fromBalancedWholes(support, wholes, unit) : undefined;
  }
  const outcome = checked(given);
  return outcome instanceof InputError ? undefined : outcome;
}

/** Compares the exact sums of a few rows, which is enough to tell most matrices of floats. */
function someRowsDiffer(given: GivenMatrix): boolean {
  const { height, rowStart } = given;
  const multipleAt = multiplesIn(given);
  const sums = new Set<bigint>();
  for (let row = 0; row < height && sums.size < 2; row += Math.ceil(height / SAMPLED_ROWS)) {
    let sum = 0n;
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) sum += multipleAt(cell);
    sums.add(sum);
  }
  return sums.size > 1;
}

function checked(given: GivenMatrix): BalancedMatrix | InputError {
  if (given.height !== given.width) return notSquare(given);
  try {
    return balancedFromSparse({ ...given, order: given.height });
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function notSquare({ height, width }: GivenMatrix): InputError {
  const rows = `${height} ${height === 1 ? "row" : "rows"}`;
  return new InputError(
    `the matrix is not square: it has ${rows}, but row 1 has ${width} ${width === 1 ? "entry" : "entries"}`,
  );
}

/** Adds the id and the labels that the file has for a matrix. */
export function withNames(
  loaded: LoadedMatrix,
  found: FoundMatrix,
  given: GivenMatrix,
): LoadedMatrix {
  const labels = labelsOf(found, given, loaded.matrix.order);
  return { ...(found.id !== undefined && { id: found.id }), ...loaded, ...(labels && { labels }) };
}

/** The file's names for the lines. Where padding has raised the `order`, the new lines are dummies. */
export function labelsOf(
  found: Partial<FoundMatrix>,
  given: GivenMatrix,
  order?: number,
): Labels | undefined {
  if (!found.rowLabels && !found.columnLabels) return undefined;
  const side = (names: readonly string[] | undefined, count: number, what: string) => {
    if (names && names.length !== count) {
      throw new InputError(`there are ${names.length} labels for ${count} ${what}s`);
    }
    return Array.from({ length: order ?? count }, (_, index) =>
      index < count
        ? names?.[index].normalize() || `${what} ${index + 1}`
        : `(dummy ${index - count + 1})`,
    );
  };
  return {
    rows: side(found.rowLabels, given.height, "row"),
    columns: side(found.columnLabels, given.width, "column"),
  };
}
