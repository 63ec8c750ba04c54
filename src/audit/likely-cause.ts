import { verify } from "../laws/verify.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { type Numeric, readable, sum, toExact } from "../matrix/exact.js";
import { inverse, type Permutation, permutationFault } from "../matrix/permutation.js";
import type { Answer } from "./subject.js";

/** Tolerances that a library might be working to. */
const LOOSER = ["1e-12", "1e-9", "1e-8", "1e-7", "1e-6", "1e-5", "1e-4", "1e-3", "1e-2"];

/**
 * Guesses why an answer does not add up to its matrix. But for a partial matching, a cause is named
 * only if undoing it gives an answer that does.
 */
export function likelyCause(
  matrix: BalancedMatrix,
  { terms, floatingPoint }: Answer,
  tolerance: Numeric,
): string | undefined {
  const allowed = floatingPoint ? tolerance : 0;
  const addsUp = (mended: readonly Term[], within: Numeric = allowed) =>
    verify(matrix, mended, { tolerance: within, only: ["permutation", "reconstruction"] }).passed;
  const rewritten = (rewrite: (permutation: Permutation) => Permutation) =>
    terms.map((term) => ({ ...term, permutation: rewrite(term.permutation) }));
  if (terms.length === 0 || addsUp(terms)) return undefined;

  if (terms.some((term) => permutationFault(term.permutation, matrix.order))) {
    const lowered = rewritten((permutation) => permutation.map((column) => column - 1));
    if (lowered.every((term) => !permutationFault(term.permutation, matrix.order))) {
      return "The permutations are 1-based. Subtract 1 from each index.";
    }
    const partial = ({ permutation }: Term) =>
      permutation.length < matrix.order || permutation.includes(-1);
    if (!terms.some(partial)) return undefined;
    return (
      "A partial matching was taken for a permutation. Rounding, or a threshold for zero, can " +
      "leave a residual that has no perfect matching."
    );
  }
  if (addsUp(rewritten(inverse))) {
    return (
      "The permutations are transposed: they give the row of each column, and permutation[i] " +
      "must be the column of row i. Or the matrix is read by columns."
    );
  }
  const looser = LOOSER.find(
    (within) => toExact(within).gt(toExact(allowed)) && addsUp(terms, within),
  );
  if (looser && !floatingPoint) {
    return (
      `The sum is right to within ${looser}, but only floating-point coefficients get the ` +
      "tolerance. Reply with numbers, or compute from the exact entries without rounding."
    );
  }
  if (looser) {
    return (
      `The sum is right to within ${looser}: the library stops at a threshold, or its ` +
      "coefficients are rounded. If that is intended, raise the tolerance."
    );
  }
  const total = sum(terms.map((term) => term.coefficient));
  if (total.lte(0)) return undefined;
  const rescaled = terms.map((term) => ({ ...term, coefficient: term.coefficient.div(total) }));
  if (!addsUp(rescaled)) return undefined;
  return `The coefficients are in other units. Divide each by ${readable(total)}.`;
}
