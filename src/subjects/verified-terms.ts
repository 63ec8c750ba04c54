import { applyConventions, type Conventions } from "../formats/terms/conventions.js";
import { FLOAT_TOLERANCE, verify } from "../laws/verify.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { doublyStochastic } from "../matrix/transforms.js";
import type { Subject } from "./subject.js";

/** Terms that add up to a matrix, exactly or within a tolerance, or else why there are none. */
export type VerifiedTerms =
  | { readonly terms: readonly Term[]; readonly tolerance?: string }
  | { readonly fault: string; readonly unsupported?: boolean };

/** Without these laws the terms are no decomposition, and their number means nothing. */
const only = ["permutation", "positive", "reconstruction"];

/** Gives the terms back only if they decompose the matrix. */
export function verifiedTerms(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  tolerance?: string,
): VerifiedTerms {
  const [failure] = verify(matrix, terms, { only, tolerance }).failures;
  if (failure) return { fault: failure.message };
  return { terms: terms.filter((term) => term.coefficient.gt(0n)), tolerance };
}

/** Asks somebody's code to decompose a matrix, and verifies its answer. */
export async function askForTerms(
  subject: Subject,
  matrix: BalancedMatrix,
  seconds: number,
  conventions: Conventions = {},
): Promise<VerifiedTerms> {
  const reply = await subject.ask(toRows(doublyStochastic(matrix)), seconds);
  if (reply.unsupported) return { fault: reply.unsupported, unsupported: true };
  if (!reply.answer) return { fault: reply.faults[0].message };
  const answer = applyConventions(reply.answer, conventions);
  if (answer.misshapen) return { fault: answer.misshapen.message };
  const terms = answer.terms.map(({ coefficient, permutation }) => ({
    coefficient: coefficient.mul(matrix.lineSum),
    permutation,
  }));
  if (!answer.floatingPoint) return verifiedTerms(matrix, terms);
  const nearly = verifiedTerms(matrix, terms, FLOAT_TOLERANCE);
  // Most floating-point answers stand for whole multiples of the matrix's unit, and are then exact.
  const rounded = terms.map(({ coefficient, permutation }) => ({
    coefficient: coefficient.div(matrix.unit).round().mul(matrix.unit),
    permutation,
  }));
  const exactly = verifiedTerms(matrix, rounded);
  return "terms" in nearly && "terms" in exactly ? exactly : nearly;
}
