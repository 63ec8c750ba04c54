import { InputError, wholeNumberFrom } from "../../core/input-error.js";
import { type OptionTypes, strictOptions } from "../../core/options.js";
import type { Permutation } from "../../matrix/permutation.js";
import { PROBLEM_OPTIONS, type ProblemMatrixLike, toProblem } from "../to-problem.js";
import { type Pair, pairsAlong } from "../pair-term.js";
import type { LoadedProblem, ProblemOptions } from "../problem.js";
import { type Lottery, MAX_DRAWS, ownLottery, winnersOf } from "./lottery.js";
import { secureSeed } from "./ticket.js";

/** What to draw. */
export interface DrawOptions extends ProblemOptions {
  /** Any text or whole number. Default: 128 bits from the system's secure source. */
  readonly seed?: string | number;
  /** How many independent draws to make, at most a million. Default: 1. */
  readonly count?: number;
}

/** One outcome: a permutation for a balanced matrix, and otherwise pairs. */
export type Draw =
  | {
      /** The column of each row, counting from 0. */
      readonly permutation: Permutation;
    }
  | {
      /** The rows and the columns that they get. */
      readonly pairs: readonly Pair[];
    };

/** What {@link draw} returns. It is plain data. */
export interface Draws {
  /** The seed that gives these draws again. */
  readonly seed: string | number;
  /** The outcomes. Asking for more with the same seed leaves the first ones as they are. */
  readonly draws: readonly Draw[];
  /** For each draw, the place of its term among those of `decompose`, counting from 0. */
  readonly termIndices: readonly number[];
  /** Sentences to show the user, such as what was repaired. */
  readonly notes: readonly string[];
}

const OPTIONS: OptionTypes<DrawOptions> = { ...PROBLEM_OPTIONS, seed: "any", count: "number" };

/**
 * Draws terms of the matrix's decomposition, each with exactly its share of the coefficients as
 * its probability. The same matrix and seed give the same draws on every machine.
 *
 * @throws {@link InputError} if the matrix does not suit the problem, or an option is wrong.
 * @example
 * ```ts
 * const { seed, draws } = draw([[0.6, 0.4], [0.7, 0.3], [0.7, 0.3]], { problem: "assignment" });
 * ```
 */
export function draw(matrix: ProblemMatrixLike, options: DrawOptions = {}): Draws {
  const checked = strictOptions("draw", options, OPTIONS);
  return drawFrom(toProblem(matrix, checked), checked);
}

/** {@link draw} for a matrix that has been read already, from our own terms or from others. */
export function drawFrom(
  loaded: LoadedProblem,
  { seed = secureSeed(), count = 1 }: DrawOptions,
  lottery: Lottery = ownLottery(loaded),
): Draws {
  if (!(typeof seed === "string" ? seed !== "" : Number.isSafeInteger(seed))) {
    throw new InputError("seed must be a whole number, or a text that is not empty");
  }
  const winners = winnersOf(lottery, String(seed), wholeNumberFrom("count", count, 1, MAX_DRAWS));
  // The draws of one term share one object, so that a million draws take little memory.
  const outcomes: Draw[] = [];
  const outcomeOf = (pairs: readonly Pair[]): Draw =>
    loaded.problem === "balanced" ? { permutation: pairs.map(([, column]) => column) } : { pairs };
  return {
    seed,
    draws: winners.map(({ term, pairs }) => (outcomes[term] ??= outcomeOf(pairs))),
    termIndices: winners.map(({ term }) => term),
    notes: loaded.notes,
  };
}

/** The pairs of each draw, whichever form it has. */
export function* pairsOfDraws(draws: readonly Draw[]): Generator<readonly Pair[]> {
  for (const each of draws) yield "pairs" in each ? each.pairs : pairsAlong(each.permutation);
}
