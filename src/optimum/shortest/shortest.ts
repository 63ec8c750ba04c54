import { minus } from "../../kernel/amounts.js";
import { finishGreedily, inUnitsOf, type WholeTerm } from "../../kernel/greedy.js";
import { SortedResidual } from "../../kernel/sorted-residual.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../matrix/input-error.js";
import { seededRandom } from "../../matrix/random.js";
import { fullestLine } from "../../matrix/support.js";
import { Budget } from "../budget.js";
import { Beam, FULL_BREADTH } from "./beam.js";
import { addsUpTo } from "./confirm.js";
import { type Guide, VISIT } from "./guide.js";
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

/** One guide's passes, each twice as wide as the last. */
interface Search {
  readonly guide: Guide;
  width: number;
  spent: number;
}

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
  const started = performance.now();
  const enough = Math.max(lowerBound, fullestLine(matrix).nonzeros);
  let best: Term[] = [];
  const offer = (found: readonly WholeTerm[] | undefined) => {
    if (!found || (best.length > 0 && found.length >= best.length)) return false;
    if (!addsUpTo(matrix, found)) throw new Error("shortest found terms that don't add up");
    best = inUnitsOf(
      matrix,
      found.toSorted((a, b) => Number(minus(b.amount, a.amount))),
    );
    onImprove?.(best);
    return true;
  };

  const start = SortedResidual.of(matrix);
  offer(finishGreedily(start.copy()));
  // Salvaging a pass that is cut short costs as much as that did, so it is held back.
  const workLeft = maxWork - 2 * VISIT * best.length * matrix.order;
  const secondsLeft = timeLimit - (2 * (performance.now() - started)) / 1000;
  if (best.length <= enough || workLeft <= 0 || secondsLeft <= 0) return best;

  const budget = new Budget(workLeft, secondsLeft);
  start.sortDownTo(1);
  const beam = new Beam(start, budget, seededRandom(seed));
  const maxWidth = MAX_BEAM_ENTRIES / Math.max(matrix.multiples.length, 100);
  const searches = new Set(
    [repeatedEntries, smallEntries].map((guide) => ({ guide, width: 1, spent: 0 })),
  );
  let leader: Search | undefined;
  const load = (search: Search) => search.spent / (search === leader ? LEADER_SHARE : 1);
  while (searches.size > 0 && best.length > enough) {
    const search = [...searches].reduce((a, b) => (load(b) < load(a) ? b : a));
    const before = budget.spent;
    const pass = budget.attempt(() => beam.pass(search.guide, search.width, best.length));
    if (offer(pass ? pass.terms : beam.salvage())) leader = search;
    if (!pass) break;
    search.spent += budget.spent - before;
    const hasSeenAll = !pass.crowded && search.width >= FULL_BREADTH;
    search.width *= 2;
    if (hasSeenAll || search.width > maxWidth) searches.delete(search);
  }
  return best;
}
