import { commonDenominator } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import { layoutOf } from "../formats/terms/layouts.js";
import { readDraws, readLayout } from "../formats/terms/read-terms.js";
import { fromRows } from "../matrix/given/nested-rows.js";
import { RectangularMatrix } from "../problems/rectangular-matrix.js";
import { faulty, type Reply, type Rows, type Task } from "./subject.js";

/** The most terms that are read for a matrix: far more than the n² − 2n + 2 that suffice. */
export function mostTerms(rows: Rows): number {
  return 10_000 + 4 * rows.length * (rows[0]?.length ?? 0);
}

/**
 * Converts what a library returned, given as plain data. Only what cannot be read as terms at all
 * is malformed: whether a list of indices is a permutation is for the laws to say.
 */
export function readAnswer(
  returned: unknown,
  rows: Rows,
  { problem, draws, integerUnits }: Task & { readonly integerUnits?: boolean } = {},
): Reply {
  try {
    const matrix = () => new RectangularMatrix(fromRows(rows));
    const shape = { rows: rows.length, columns: rows[0]?.length ?? 0, problem, matrix };
    if (draws !== undefined) {
      const answer = readDraws(returned, shape);
      const count = answer.terms.length;
      if (count === draws) return { answer, faults: [] };
      throw new InputError(`the request was for ${draws} draws, and the reply has ${count}`);
    }
    const layout = layoutOf(returned);
    if (layout.items.length > mostTerms(rows)) {
      const message = `the answer has more than ${mostTerms(rows)} terms`;
      return faulty("flood", message, "The loop may never bring the residual to zero.");
    }
    const answer = readLayout(layout, shape, "double");
    if (!integerUnits) return { answer, faults: [] };
    const denominator = commonDenominator(rows.flat());
    const terms = answer.terms.map((term) => ({
      ...term,
      coefficient: term.coefficient.div(denominator),
    }));
    return { answer: { ...answer, terms, integerUnits }, faults: [] };
  } catch (error) {
    if (error instanceof InputError) return faulty("malformed-reply", error.message);
    throw error;
  }
}
