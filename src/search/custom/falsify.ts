import { Shrinker } from "../../arbitraries/shrink/shrinker.js";
import { Budget } from "../../core/budget.js";
import { type BalancedMatrix, balancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import { InputError, wholeNumberFrom } from "../../core/input-error.js";
import { seededRandom } from "../../core/random.js";
import { compareSize, inLowestTerms } from "../../matrix/transforms.js";
import type { Minimality } from "../../checkers/counterexamples/counterexample.js";
import { lightMatrix } from "../attempts/sampling.js";
import { DEFAULT_ATTEMPTS, MAX_SEARCH_ORDER, type SearchOptions } from "../search-options.js";

/** A claim about every balanced matrix, which is given in lowest integer terms. */
export type Conjecture = (matrix: BalancedMatrix) => boolean | Promise<boolean>;

/** Where to look for a counterexample to a conjecture, and how hard. */
export interface FalsifyOptions extends Pick<
  SearchOptions,
  "order" | "seed" | "attempts" | "from" | "onShrink"
> {
  /** Ends the search early, with the smallest counterexample so far. Default: none. */
  readonly signal?: AbortSignal;
}

/** A matrix for which a conjecture is false. */
export interface Falsification {
  /** The smallest found, in lowest integer terms. */
  readonly matrix: BalancedMatrix;
  /** Whether a smaller one can exist. */
  readonly smallest: Minimality;
}

const DRAWS_PER_ATTEMPT = 100;
const HIGHEST_DRAWN_ORDER = 6;
const MAX_DRAWN_SUM = 800n;

/**
 * Looks for a matrix for which a conjecture is false, and shrinks it. The conjecture need not be
 * indifferent to the order of rows and columns. An error that it throws ends the search.
 *
 * @returns `undefined` if it held for every matrix tried.
 * @example
 * ```ts
 * const found = await falsify((matrix) => greedy(matrix).length <= matrix.order + 1);
 * found?.matrix.order; // 3
 * ```
 */
export async function falsify(
  holds: Conjecture,
  options: FalsifyOptions = {},
): Promise<Falsification | undefined> {
  return falsifyFrom(1, holds, options);
}

/** As {@link falsify}, for a conjecture that is known to hold below `leastOrder`. */
export async function falsifyFrom(
  leastOrder: number,
  holds: Conjecture,
  options: FalsifyOptions,
): Promise<Falsification | undefined> {
  checkOptions(holds, options);
  const { order, from, seed, signal, onShrink } = options;
  const budget = new Budget({ signal });
  let best: BalancedMatrix | undefined;
  const fails = async (matrix: BalancedMatrix, move: string) => {
    const verdict: unknown = await holds(matrix);
    if (typeof verdict !== "boolean") {
      throw new InputError(`a conjecture must return true or false, not ${typeof verdict}`);
    }
    if (!verdict && (!best || compareSize(matrix, best) < 0)) {
      best = matrix;
      onShrink?.({ move, matrix });
    }
    return !verdict;
  };
  const domain = { minOrder: order ?? leastOrder, maxLineSum: from ? undefined : MAX_DRAWN_SUM };
  const shrink = async (start: BalancedMatrix, movesOnly: boolean) => {
    const shrinker = new Shrinker(start, { ...domain, seed, movesOnly });
    for (const { move, matrix } of budget.take(shrinker.steps())) {
      if (await fails(matrix, move)) shrinker.best = matrix;
    }
    return shrinker.gap;
  };

  const move = from ? "start from the given matrix" : "draw at random";
  for (const draws of budget.take(
    from ? [[inLowestTerms(from)]] : attemptsOf(leastOrder, options),
  )) {
    for (const matrix of budget.take(draws)) {
      if (!(await fails(matrix, move))) continue;
      await shrink(matrix, true);
      break;
    }
  }
  if (from && !best) return undefined;
  // Where chance has found nothing, a counterexample may still be among the smallest matrices.
  const gap = await shrink(best ?? aboveTheCensus(order ?? 4), false);
  if (!best) return undefined;
  const status = gap ? "found" : "proved";
  const lower = !order && leastOrder > 1 ? "no lower order can have a miss; " : "";
  const reason = gap ?? `${lower}every smaller matrix was tried`;
  return { matrix: best, smallest: { status, ...(order && { order }), reason } };
}

/** A matrix that is larger than any that the census lists at its order. */
function aboveTheCensus(order: number): BalancedMatrix {
  return balancedMatrix(tabulate(order, (row, column) => (row === column ? 500 : 1)));
}

function* attemptsOf(leastOrder: number, options: FalsifyOptions) {
  const { order, seed = 1, attempts = DEFAULT_ATTEMPTS } = options;
  for (let stream = 0; stream < attempts; stream++) {
    const random = seededRandom(seed, stream);
    const anyOrder = () => random.integer(Math.max(2, leastOrder), HIGHEST_DRAWN_ORDER);
    yield Array.from({ length: DRAWS_PER_ATTEMPT }, () => lightMatrix(order ?? anyOrder(), random));
  }
}

function checkOptions(holds: unknown, { order, seed = 1, attempts = 1, from }: FalsifyOptions) {
  if (typeof holds !== "function") throw new InputError("the conjecture must be a function");
  wholeNumberFrom("seed", seed, 0);
  wholeNumberFrom("attempts", attempts, 1);
  if (order === undefined) return;
  if (wholeNumberFrom("order", order, 1) > MAX_SEARCH_ORDER) {
    throw new InputError(`a search reaches order ${MAX_SEARCH_ORDER} at most, not ${order}`);
  }
  if (from && from.order !== order) {
    throw new InputError(`the given matrix has order ${from.order}, not ${order}`);
  }
}
