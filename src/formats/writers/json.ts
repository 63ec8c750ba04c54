import { matrixToJson } from "../../matrix/balanced-matrix.js";
import { termsToJson } from "../../matrix/decomposition.js";
import { exactText } from "../../core/exact.js";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import type { DecompositionSettings, Result } from "./result.js";
import { traceOf } from "./trace.js";

/** Above this order a trace leaves out the residuals, which are dense. */
const LARGEST_RESIDUAL = 32;

/** The labels, repair, padding and notes of a matrix, as the JSON of any command has them. */
export function readingToJson({ labels, repair, padding, notes }: LoadedMatrix) {
  return {
    labels,
    repair: repair && { ...repair, largestChange: exactText(repair.largestChange) },
    padding: padding && {
      ...padding,
      added: padding.added.map((cell) => ({ ...cell, amount: exactText(cell.amount) })),
    },
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** What `decompose --json` prints for one matrix. `settings` say how it was decomposed. */
export function resultToJson(result: Result, settings: DecompositionSettings, trace = false) {
  const { id, matrix, terms, lowerBound } = result;
  return {
    id,
    order: matrix.order,
    lineSum: exactText(matrix.lineSum),
    ...settings,
    lowerBound,
    ...readingToJson(result),
    terms: termsToJson(terms),
    trace: trace
      ? Array.from(traceOf(matrix, terms), ({ annihilated, residual }) => ({
          annihilated,
          lineSum: exactText(residual.lineSum),
          nonzeros: residual.multiples.length,
          residual: matrix.order <= LARGEST_RESIDUAL ? matrixToJson(residual) : undefined,
        }))
      : undefined,
  };
}
