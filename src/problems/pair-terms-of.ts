import type { PairTerm } from "./pair-term.js";
import type { LoadedProblem } from "./problem.js";
import { problemNamed } from "./problems.js";

/** Our own terms of a problem, each found only when it is asked for. */
export function* pairTermsOf(
  loaded: Pick<LoadedProblem, "problem" | "matrix">,
): Generator<PairTerm> {
  const { problem, matrix } = loaded;
  for (const { amount, pairs } of problemNamed(problem).terms(matrix)) {
    yield { coefficient: matrix.unit.mul(amount), pairs: pairs() };
  }
}
