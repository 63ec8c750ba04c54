import type { Progress } from "../../core/budget.js";
import { toDouble } from "../../core/exact.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { type EarlyStop, untilStop } from "../../matrix/early-stop.js";

/** Terms with up to this many column indices in all are kept for a second reading. */
const KEPT_INDICES = 2 ** 18;

/**
 * The terms of a method, up to an early stop, for a writer that may read them more than once. Many
 * terms are computed again instead of being kept, which gives the same terms. A method that may not
 * repeat itself, such as a search with a time limit, returns an array, and that is always kept.
 */
export function termStream(
  matrix: BalancedMatrix,
  compute: () => Iterable<Term>,
  stop: EarlyStop,
  onProgress: (progress: Progress) => void,
): Iterable<Term> {
  const goal = matrix.lineSum.mul(stop.coverage);
  let kept: readonly Term[] | undefined;
  return {
    *[Symbol.iterator]() {
      if (kept) return yield* kept;
      const all = compute();
      const terms = untilStop(all, matrix.lineSum, stop);
      if (Array.isArray(all)) return yield* (kept = [...terms]);
      let keeping: Term[] | undefined = [];
      let [count, share] = [0, 0];
      for (const term of terms) {
        if (++count * matrix.order > KEPT_INDICES) keeping = undefined;
        keeping?.push(term);
        share += toDouble(term.coefficient.div(goal));
        const done = Math.min(99, Math.floor(100 * Math.max(share, count / stop.maxTerms)));
        onProgress({ done, total: 100, status: `at term ${count}` });
        yield term;
      }
      kept = keeping;
    },
  };
}
