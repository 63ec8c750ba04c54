import type Fraction from "fraction.js";
import type { PairTerm } from "../../problems/pair-term.js";
import type { PairProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import type { Outcome } from "../law.js";
import type { Failure } from "../verify.js";
import type { PairClaim, PairLaw } from "./pair-law.js";

/** Holds terms to some laws. The tolerance is a share of what the coefficients should sum to. */
export function judgePairs(
  { problem, matrix }: { readonly problem: PairProblem; readonly matrix: RectangularMatrix },
  terms: readonly PairTerm[],
  laws: readonly PairLaw[],
  tolerance: Fraction,
) {
  const slack = tolerance.mul(problemNamed(problem).total(matrix));
  const claim: PairClaim = { problem, matrix, terms, slack };
  const failures: Failure[] = [];
  const outcomes: Record<string, Outcome> = {};
  for (const law of laws) {
    const judgement = law.check(claim);
    outcomes[law.id] = typeof judgement === "string" ? judgement : "failed";
    if (typeof judgement !== "string") failures.push({ law: law.id, ...judgement });
  }
  return { passed: failures.length === 0, failures, outcomes };
}
