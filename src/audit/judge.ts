import type Fraction from "fraction.js";
import { toExact, ZERO } from "../core/exact.js";
import { toleranceOf } from "../laws/precision.js";
import { verify, type VerifyOptions } from "../laws/verify.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Answer } from "../subjects/subject.js";
import type { AnswerOptions } from "./options.js";
import type { Judged } from "./problem.js";

/** A matrix that a library was asked to decompose. */
export interface Posed {
  readonly matrix: BalancedMatrix;
  /** If the rows that were sent only come near the matrix, the error that this excuses. */
  readonly noise?: Fraction;
}

/** The laws' verdict on an answer. The tolerance applies only if it is in floating point. */
export function judgeAnswer(
  { matrix, noise = ZERO }: Posed,
  { terms, floatingPoint, misshapen }: Pick<Answer, "terms" | "floatingPoint" | "misshapen">,
  options: AnswerOptions & Pick<VerifyOptions, "only" | "optimum">,
): Judged {
  const { as, coverage, maxTerms, only, optimum } = options;
  const tolerance = noise.add(floatingPoint ? toExact(toleranceOf(options)) : ZERO);
  const { outcomes, failures } = verify(matrix, terms, {
    as,
    coverage,
    maxTerms,
    only,
    optimum,
    tolerance,
    proved: "never",
  });
  const breaches = failures.map((failure) =>
    failure.law === "permutation" && misshapen ? { ...failure, ...misshapen } : failure,
  );
  return { outcomes, breaches };
}
