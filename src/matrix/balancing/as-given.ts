import { type BalancedMatrix, balancedFromSparse } from "../balanced-matrix.js";
import { InputError } from "../../core/input-error.js";
import type { FoundMatrix, GivenMatrix } from "../given/given-matrix.js";
import type { Labels, LoadedMatrix } from "./loaded-matrix.js";

/** The matrix if it is exactly balanced, and otherwise the reason why it is not. */
export function asGiven(given: GivenMatrix): BalancedMatrix | InputError {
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

function labelsOf(found: FoundMatrix, given: GivenMatrix, order: number): Labels | undefined {
  if (!found.rowLabels && !found.columnLabels) return undefined;
  const side = (names: readonly string[] | undefined, count: number, what: string) => {
    if (names && names.length !== count) {
      throw new InputError(`there are ${names.length} labels for ${count} ${what}s`);
    }
    return Array.from({ length: order }, (_, index) =>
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
