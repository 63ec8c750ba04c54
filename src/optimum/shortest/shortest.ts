import { finishGreedily, inUnitsOf, type WholeTerm } from "../../kernel/greedy.js";
import { SortedResidual } from "../../kernel/sorted-residual.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../matrix/input-error.js";
import { seededRandom } from "../../matrix/random.js";
import { fullestLine } from "../../matrix/support.js";
import { Beam } from "./beam.js";
import { Budget } from "./budget.js";
import { addsUpTo } from "./confirm.js";
import { repeatedEntries } from "./repeated-entries.js";
import { smallEntries } from "./small-entries.js";

/** Limits and hooks for {@link shortest}. */
export interface ShortestOptions {
  /** Seconds to search for. Default: 10, or no limit if `maxWork` is given. */
  readonly timeLimit?: number;
  /** A budget that gives the same result on every machine; a unit takes a few µs. Default: none. */
  readonly maxWork?: number;
  /** The seed of the random choices. Default: 1. */
  readonly seed?: number;
  /** A term count at which to stop, such as a proved lower bound. Default: the fullest line's. */
  readonly lowerBound?: number;
  /** Called with the first decomposition and with each shorter one. Default: none. */
  readonly onImprove?: (terms: Term[]) => void;
}

/** The most entries that the residuals of one beam may hold together. */
const MAX_BEAM_ENTRIES = 1 << 22;

/** The guide that found the best decomposition gets this many times the other's work. */
const LEADER_SHARE = 6;

/**
 * Searches for a decomposition with few terms, and returns the best that it has when a limit is
 * reached. The result is checked exactly and is never longer than Greedy's, which is computed
 * whatever the limits. It need not be the shortest there is: `optimum` proves that.
 *
 * @example
 * ```ts
 * const matrix = balancedMatrix([[1, 2, 4], [2, 3, 2], [4, 2, 1]]);
 * shortest(matrix, { timeLimit: 1 }).length; // 4, where Greedy takes 5
 * ```
 */
export function shortest(matrix: BalancedMatrix, options: ShortestOptions = {}): Term[] {
  const { maxWork = Infinity, seed = 1, lowerBound = 0, onImprove } = options;
  const { timeLimit = options.maxWork === undefined ? 10 : Infinity } = options;
  for (const [name, limit] of Object.entries({ timeLimit, maxWork })) {
    if (!(limit >= 0)) throw new InputError(`${name} must be zero or more, not ${limit}`);
  }
  const budget = new Budget(timeLimit, maxWork);
  const enough = Math.max(lowerBound, fullestLine(matrix).nonzeros);
  const accept = (found: readonly WholeTerm[]) => {
    if (!addsUpTo(matrix, found)) throw new Error("shortest found terms that don't add up");
    const terms = inUnitsOf(matrix, found).sort((a, b) => b.coefficient.compare(a.coefficient));
    budget.spend(terms.length * matrix.order);
    onImprove?.(terms);
    return terms;
  };

  const start = SortedResidual.of(matrix);
  let best = accept(finishGreedily(start.copy()));
  // A pass that is cut short is finished by Greedy and checked, which costs the same again.
  budget.reserveAsMuchAgain();
  if (best.length <= enough || budget.exhausted) return best;

  const beam = new Beam(start, budget, seededRandom(seed));
  const maxWidth = Math.max(1, MAX_BEAM_ENTRIES / matrix.multiples.length);
  const searches = new Set(
    [repeatedEntries, smallEntries].map((guide) => ({ guide, width: 1, spent: 0 })),
  );
  let leader: object | undefined;
  while (searches.size > 0 && best.length > enough && !budget.exhausted) {
    const used = (search: { spent: number }) =>
      search.spent / (search === leader ? LEADER_SHARE : 1);
    const search = [...searches].reduce((a, b) => (used(b) < used(a) ? b : a));
    const before = budget.spent;
    const { terms, crowded } = beam.pass(search.guide, search.width, best.length);
    search.spent += budget.spent - before;
    if (terms && terms.length < best.length) {
      best = accept(terms);
      leader = search;
    }
    if ((!crowded && search.width >= 64) || 2 * search.width > maxWidth) searches.delete(search);
    search.width *= 2;
  }
  return best;
}
