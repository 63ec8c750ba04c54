import { commonDenominator } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import { layoutOf, layoutOfDraws } from "../formats/terms/layouts.js";
import { readLayout } from "../formats/terms/read-terms.js";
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
    const layout = draws === undefined ? layoutOf(returned) : layoutOfDraws(returned);
    const count = layout.items.length;
    if (draws !== undefined && count !== draws) {
      throw new InputError(`the request was for ${draws} draws, and the reply has ${count}`);
    }
    if (draws === undefined && count > mostTerms(rows)) {
      const message = `the answer has more than ${mostTerms(rows)} terms`;
      return faulty("flood", message, "The loop may never bring the residual to zero.");
    }
    const shape = { rows: rows.length, columns: rows[0]?.length ?? 0, problem };
    const answer = readLayout(layout, shape, "double");
    if (!integerUnits || draws !== undefined) return { answer, faults: [] };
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
