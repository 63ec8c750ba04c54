import { matrixToJson } from "../../matrix/balanced-matrix.js";
import { termsToJson } from "../../matrix/decomposition.js";
import { exactText, ZERO } from "../../core/exact.js";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import { jsonLine } from "./json-line.js";
import type { DecompositionSettings, StreamedResult } from "./result.js";
import { traceOf } from "./trace.js";

/** Above this order a trace leaves out the residuals, which are dense. */
const LARGEST_RESIDUAL = 32;

/** The labels, repair, padding, scaling and notes of a matrix, as the JSON of any command has them. */
export function readingToJson({
  labels,
  repair,
  padding,
  scaling,
  notes,
}: Omit<LoadedMatrix, "matrix">) {
  return {
    labels,
    repair: repair && { ...repair, largestChange: exactText(repair.largestChange) },
    padding: padding && {
      ...padding,
      added: padding.added.map((cell) => ({ ...cell, amount: exactText(cell.amount) })),
    },
    scaling: scaling && { ...scaling, largestChange: exactText(scaling.largestChange) },
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** The line that `decompose --json` prints for one matrix, a term at a time. */
export function* resultJsonPieces(
  result: StreamedResult,
  settings: DecompositionSettings,
  trace = false,
): Generator<string> {
  const { id, matrix, terms, lowerBound } = result;
  const { order, lineSum } = matrix;
  const about = { id, order, lineSum: exactText(lineSum), ...settings, lowerBound };
  yield `${jsonLine({ ...about, ...readingToJson(result) }).slice(0, -1)},"terms":`;
  let total = ZERO;
  yield* arrayPieces(terms, (term) => {
    total = total.add(term.coefficient);
    return termsToJson([term])[0];
  });
  yield `,"coverage":"${exactText(total.div(lineSum))}"`;
  if (trace) {
    yield ',"trace":';
    yield* arrayPieces(traceOf(matrix, terms), ({ annihilated, residual }) => ({
      annihilated,
      lineSum: exactText(residual.lineSum),
      nonzeros: residual.columns.length,
      residual: order <= LARGEST_RESIDUAL ? matrixToJson(residual) : undefined,
    }));
  }
  yield "}\n";
}

/** A JSON array, an item at a time. The items hold no text of the user's, so need no escaping. */
function* arrayPieces<T>(items: Iterable<T>, toJson: (item: T) => unknown): Generator<string> {
  let separator = "";
  yield "[";
  for (const item of items) {
    yield separator + JSON.stringify(toJson(item));
    separator = ",";
  }
  yield "]";
}
