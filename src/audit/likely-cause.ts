import { verify, type VerifyOptions } from "../laws/verify.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { type Numeric, readable, sum, toExact } from "../core/exact.js";
import { inverse, permutationFault } from "../matrix/permutation.js";
import type { Answer } from "../subjects/subject.js";

/** Tolerances that a library might be working to. */
const LOOSER = ["1e-15", "1e-12", "1e-9", "1e-8", "1e-7", "1e-6", "1e-5", "1e-4", "1e-3", "1e-2"];

/**
 * Guesses why an answer breaks a law. But for a partial matching, a cause is named only if undoing
 * it gives an answer that adds up and keeps that law.
 */
export function likelyCause(
  matrix: BalancedMatrix,
  { terms, floatingPoint }: Answer,
  law: string,
  { as, tolerance = 0 }: VerifyOptions,
): string | undefined {
  if (law === "permutation") return whyNoPermutation(terms, matrix.order);
  const allowed = toExact(floatingPoint ? tolerance : 0);
  const keeps = (only: string[], tried: readonly Term[], within: Numeric = allowed) =>
    Object.values(verify(matrix, tried, { as, only, tolerance: within }).outcomes).every(
      (outcome) => outcome === "passed",
    );
  const mends = (tried: readonly Term[], within?: Numeric) =>
    keeps(["reconstruction", law], tried, within);
  if (!keeps(["permutation"], terms) || keeps(["reconstruction"], terms)) return undefined;

  if (mends(terms.map((term) => ({ ...term, permutation: inverse(term.permutation) })))) {
    return (
      "The permutations are transposed: they give the row of each column, and permutation[i] " +
      "must be the column of row i. Or the matrix is read by columns."
    );
  }
  // A wide tolerance excuses much, so it explains a law only if the sum needs about as much.
  const looser = LOOSER.find(
    (within) => toExact(within).gt(allowed) && keeps([law], terms, within),
  );
  if (looser && mends(terms, looser)) {
    return floatingPoint
      ? `The answer is right to within ${looser}: the library stops at a threshold, or its ` +
          "coefficients are rounded. If that is intended, raise the tolerance."
      : `The answer is right to within ${looser}, but only floating-point coefficients get the ` +
          "tolerance. Reply with numbers, or compute from the exact entries without rounding.";
  }
  const total = sum(terms.map((term) => term.coefficient));
  const factor = total.div(matrix.lineSum);
  if (factor.lte(0)) return undefined;
  if (!mends(terms.map((term) => ({ ...term, coefficient: term.coefficient.div(factor) })))) {
    return undefined;
  }
  return `The coefficients are in other units: each is ${readable(factor)} times what it should be.`;
}

function whyNoPermutation(terms: readonly Term[], order: number): string | undefined {
  const lists = terms.map((term) => term.permutation);
  const lowered = lists.map((list) => list.map((column) => column - 1));
  if (lowered.every((list) => !permutationFault(list, order))) {
    return "The permutations are 1-based. Subtract 1 from each index.";
  }
  if (!lists.some((list) => list.length < order || list.includes(-1))) return undefined;
  return (
    "A partial matching was taken for a permutation. Rounding, or a threshold for zero, can " +
    "leave a residual that has no perfect matching."
  );
}
