import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { sumOfTerms } from "../../matrix/decomposition.js";
import { Budget } from "../../core/budget.js";
import { InputError, wholeNumberFrom } from "../../core/input-error.js";
import { seededRandom } from "../../core/random.js";
import { compareSize, inLowestTerms } from "../../matrix/transforms.js";
import { randomTerms } from "../attempts/random-terms.js";
import { allMatrices } from "../../census/enumeration.js";
import type { Minimality } from "../../checkers/counterexamples/counterexample.js";
import { DEFAULT_ATTEMPTS, MAX_SEARCH_ORDER, type SearchOptions } from "../search-options.js";
import { movesFrom } from "../shrink.js";
import { fromSmall } from "../../methods/small/small-matrix.js";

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
const TRIES_PER_SHRINK = 5_000;

/** Enumeration begins no further line sum of an order after this many matrices, and ends at 3×. */
const ENUMERATED_PER_ORDER = 2_000;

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
  const { order, from, signal, onShrink } = options;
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
  const shrink = async (start: BalancedMatrix, tries: Budget): Promise<void> => {
    for (const { move, matrix } of tries.take(movesFrom(start, order !== undefined))) {
      if (await fails(matrix, move)) return shrink(matrix, tries);
    }
  };

  const attempts = from ? [[inLowestTerms(from)]] : attemptsOf(leastOrder, options);
  for (const draws of budget.take(attempts)) {
    for (const matrix of budget.take(draws)) {
      if (!(await fails(matrix, from ? "start from the given matrix" : "draw at random"))) continue;
      await shrink(matrix, budget.stage({ maxWork: TRIES_PER_SHRINK }));
      break;
    }
  }
  if (from && !best) return undefined;

  let gap: string | undefined;
  const highest = () => order ?? best?.order ?? 4;
  for (let next = order ?? leastOrder; next <= highest(); next++) {
    let tried = 0;
    // Order 1 has just one matrix in lowest terms.
    for (let lineSum = 1; lineSum <= (next === 1 ? 1 : Infinity); lineSum++) {
      if (best?.order === next && lineSum > integerLineSum(best)) break;
      let isWhole = tried < ENUMERATED_PER_ORDER;
      for (const small of isWhole ? allMatrices(next, lineSum) : []) {
        isWhole = ++tried <= 3 * ENUMERATED_PER_ORDER && !budget.isSpent;
        if (!isWhole) break;
        const matrix = fromSmall(small);
        const isSmaller = matrix.unit.equals(1n) && (!best || compareSize(matrix, best) < 0);
        if (isSmaller) await fails(matrix, "enumerate all that is smaller");
      }
      if (isWhole) continue;
      gap ??= `at order ${next}, only line sums below ${lineSum} were enumerated`;
      break;
    }
  }
  const status = gap ? "found" : "proved";
  const lower = !order && leastOrder > 1 ? "no lower order can have a miss; " : "";
  const reason = gap ?? `${lower}every smaller matrix was tried`;
  return best && { matrix: best, smallest: { status, ...(order && { order }), reason } };
}

function* attemptsOf(leastOrder: number, options: FalsifyOptions) {
  const { order, seed = 1, attempts = DEFAULT_ATTEMPTS } = options;
  for (let stream = 0; stream < attempts; stream++) {
    const random = seededRandom(seed, stream);
    yield Array.from({ length: DRAWS_PER_ATTEMPT }, () => {
      const drawn = order ?? random.integer(Math.max(2, leastOrder), HIGHEST_DRAWN_ORDER);
      return inLowestTerms(sumOfTerms(randomTerms(drawn, random)));
    });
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
