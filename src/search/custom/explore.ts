import { Shrinker } from "../../arbitraries/shrink/shrinker.js";
import { hasStructure, type Structure } from "../../arbitraries/structures.js";
import { Budget } from "../../core/budget.js";
import {
  type BalancedMatrix,
  balancedMatrix,
  integerLineSum,
  tabulate,
} from "../../matrix/balanced-matrix.js";
import { InputError, wholeNumberFrom } from "../../core/input-error.js";
import { strictOptions } from "../../core/options.js";
import { seededRandom } from "../../core/random.js";
import { compareSize, inLowestTerms } from "../../matrix/transforms.js";
import type { Minimality } from "../../checkers/counterexamples/counterexample.js";
import { lightMatrix } from "../attempts/sampling.js";
import {
  DEFAULT_ATTEMPTS,
  MAX_SEARCH_ORDER,
  withMatrix,
  type SearchOptions,
  SHARED_TYPES,
  type WithMatrix,
} from "../search-options.js";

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

/** What a search tried. No matrix is counted twice. */
export interface Tried {
  /** For each order, the line sum up to which every integer matrix of the class was tried. */
  readonly exhausted: readonly { readonly order: number; readonly lineSum: number }[];
  /** The matrices beyond those, which were drawn at random or met while shrinking. */
  readonly sampled: {
    readonly count: number;
    readonly maxOrder: number;
    readonly maxLineSum: number;
  };
  /** On how many of them all the claim was found true. */
  readonly held: number;
  /** How many did not meet the precondition. */
  readonly outside: number;
  /** How many needed a fact that was out of reach. They neither refute nor support the claim. */
  readonly undecided: number;
}

/** The result of testing a conjecture. */
export interface Exploration {
  /** Absent if none was found, which proves nothing beyond what was exhausted. */
  readonly counterexample?: Falsification;
  /** What the search tried. */
  readonly tried: Tried;
}

type Ruling = "holds" | "fails" | "outside" | "undecided";

/** A claim as the search sees it, whether it is a conjecture or "this heuristic is optimal". */
export interface Hypothesis {
  readonly judge: (matrix: BalancedMatrix) => Promise<Ruling>;
  /** It is known to hold below this order. Default: 1. */
  readonly leastOrder?: number;
  /** The shape of the matrices that it is about. Default: any. */
  readonly structure?: Structure;
  /** How many terms a random matrix is to be the sum of, at most. Default: a few. */
  readonly terms?: number;
}

const DRAWS_PER_ATTEMPT = 100;
const HIGHEST_DRAWN_ORDER = 6;
const MAX_DRAWN_SUM = 800n;

/** Draws matrices, shrinks those that fail, and then goes through the smallest matrices in turn. */
export async function explore(hypothesis: Hypothesis, given: FalsifyOptions): Promise<Exploration> {
  const options = checkOptions(given);
  const { judge, leastOrder = 1, structure } = hypothesis;
  const { order, from, seed, signal, onShrink } = options;
  const budget = new Budget({ signal });
  const judged = new Map<string, { matrix: BalancedMatrix; ruling: Ruling }>();
  let best: BalancedMatrix | undefined;
  const fails = async (matrix: BalancedMatrix, move: string) => {
    if (!hasStructure(matrix, structure)) return false;
    const key = `${matrix.columns.join()};${matrix.multiples.join()}`;
    const ruling = judged.get(key)?.ruling ?? (await judge(matrix));
    judged.set(key, { matrix, ruling });
    if (ruling === "fails" && (!best || compareSize(matrix, best) < 0)) {
      best = matrix;
      onShrink?.({ move, matrix });
    }
    return ruling === "fails";
  };
  const domain = { minOrder: order ?? leastOrder, maxLineSum: from ? undefined : MAX_DRAWN_SUM };
  const shrink = async (start: BalancedMatrix, movesOnly: boolean) => {
    const shrinker = new Shrinker(start, { ...domain, seed, structure, movesOnly });
    for (const { move, matrix } of budget.take(shrinker.steps())) {
      if (await fails(matrix, move)) shrinker.best = matrix;
    }
    return shrinker;
  };

  const move = from ? "start from the given matrix" : "draw at random";
  for (const draws of budget.take(
    from ? [[inLowestTerms(from)]] : attemptsOf(hypothesis, options),
  )) {
    for (const matrix of budget.take(draws)) {
      if (!(await fails(matrix, move))) continue;
      await shrink(matrix, true);
      break;
    }
  }
  if (from && !best) return { tried: accountOf([...judged.values()], []) };
  // Where chance has found nothing, a counterexample may still be among the smallest matrices.
  const { gap, exhausted } = await shrink(best ?? aboveTheCensus(order ?? 4), false);
  // The census passes over what is no smaller than the counterexample, so it stopped short there.
  if (best && exhausted[best.order])
    exhausted[best.order] = Math.min(exhausted[best.order], lineSumOf(best) - 1);
  const cases = [...judged.values()];
  const tried = accountOf(cases, best ? exhausted.slice(0, best.order + 1) : exhausted);
  if (!best) return { tried };

  const isOpen = cases.some(
    ({ matrix, ruling }) => ruling === "undecided" && compareSize(matrix, best!) < 0,
  );
  const doubt = isOpen ? "a smaller matrix was left undecided" : gap;
  const lower = !order && leastOrder > 1 ? "no lower order can have a miss; " : "";
  const reason = doubt ?? `${lower}every smaller matrix was tried`;
  const smallest = { status: doubt ? "found" : "proved", ...(order && { order }), reason } as const;
  return { counterexample: { matrix: best, smallest }, tried };
}

function accountOf(
  cases: { matrix: BalancedMatrix; ruling: Ruling }[],
  exhausted: number[],
): Tried {
  const count = (wanted: Ruling) => cases.filter(({ ruling }) => ruling === wanted).length;
  const sampled = cases
    .map(({ matrix }) => matrix)
    .filter((matrix) => lineSumOf(matrix) > (exhausted[matrix.order] ?? 0));
  return {
    exhausted: exhausted.flatMap((lineSum, order) => (lineSum > 0 ? [{ order, lineSum }] : [])),
    sampled: {
      count: sampled.length,
      maxOrder: sampled.reduce((most, matrix) => Math.max(most, matrix.order), 0),
      maxLineSum: sampled.reduce((most, matrix) => Math.max(most, lineSumOf(matrix)), 0),
    },
    held: count("holds"),
    outside: count("outside"),
    undecided: count("undecided"),
  };
}

const lineSumOf = (matrix: BalancedMatrix) => Number(integerLineSum(matrix));

/** A matrix that is larger than any that the census lists at its order. */
function aboveTheCensus(order: number): BalancedMatrix {
  return balancedMatrix(tabulate(order, (row, column) => (row === column ? 500 : 1)));
}

function* attemptsOf({ leastOrder = 1, structure, terms }: Hypothesis, options: FalsifyOptions) {
  const { order, seed = 1, attempts = DEFAULT_ATTEMPTS } = options;
  for (let stream = 0; stream < attempts; stream++) {
    const random = seededRandom(seed, stream);
    const anyOrder = () => random.integer(Math.max(2, leastOrder), HIGHEST_DRAWN_ORDER);
    yield Array.from({ length: DRAWS_PER_ATTEMPT }, () =>
      lightMatrix(order ?? anyOrder(), random, structure?.draw, terms),
    );
  }
}

function checkOptions(given: FalsifyOptions): WithMatrix<FalsifyOptions> {
  const options = withMatrix(
    strictOptions("a search", given, { ...SHARED_TYPES, signal: "object" }),
  );
  const { order, seed = 1, attempts = 1, from } = options;
  wholeNumberFrom("seed", seed, 0);
  wholeNumberFrom("attempts", attempts, 1);
  if (order === undefined) return options;
  if (wholeNumberFrom("order", order, 1) > MAX_SEARCH_ORDER) {
    throw new InputError(`a search reaches order ${MAX_SEARCH_ORDER} at most, not ${order}`);
  }
  if (from && from.order !== order) {
    throw new InputError(`the given matrix has order ${from.order}, not ${order}`);
  }
  return options;
}
