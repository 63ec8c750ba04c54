import { commonDenominator, numeratorOver, sum } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import type { Pair, PairTerm } from "../pair-term.js";
import type { LoadedProblem, PendingTerm } from "../problem.js";
import { problemNamed } from "../problems.js";
import { winningTicket } from "./ticket.js";

/** The most draws that are made at once. */
export const MAX_DRAWS = 1_000_000;

/** Terms as stretches of numbered tickets: each holds as many as its amount, in turn. */
export interface Lottery {
  readonly tickets: bigint;
  readonly terms: Iterable<PendingTerm>;
}

/** A term that a draw picked. */
export interface Winner {
  /** The place of the term among all the terms, counting from 0. */
  readonly term: number;
  readonly pairs: readonly Pair[];
}

/** The lottery of our own terms. They are found one by one, and only as far as a draw needs. */
export function ownLottery({
  problem,
  matrix,
}: Pick<LoadedProblem, "problem" | "matrix">): Lottery {
  const { total, terms } = problemNamed(problem);
  return { tickets: total(matrix).div(matrix.unit).n, terms: terms(matrix) };
}

/** The lottery of given terms, whose coefficients must not be negative. */
export function lotteryOf(terms: readonly PairTerm[]): Lottery {
  const coefficients = terms.map((term) => term.coefficient);
  const denominator = commonDenominator(coefficients);
  return {
    tickets: numeratorOver(sum(coefficients), denominator),
    terms: terms.map(({ coefficient, pairs }) => ({
      amount: numeratorOver(coefficient, denominator),
      pairs: () => pairs,
    })),
  };
}

/** The winners of draws 1 to `count`. One pass over the terms serves them all. */
export function winnersOf({ tickets, terms }: Lottery, seed: string, count: number): Winner[] {
  if (tickets === 0n) throw new InputError("every entry is zero, so there is no term to draw");
  const waiting = Array.from({ length: count }, (_, index) => ({
    index,
    ticket: winningTicket(seed, index + 1, tickets),
  })).sort((a, b) => (a.ticket > b.ticket ? -1 : a.ticket < b.ticket ? 1 : 0));
  const winners = new Array<Winner>(count);
  let [term, handedOut] = [0, 0n];
  for (const { amount, pairs } of terms) {
    handedOut += amount;
    let winner: Winner | undefined;
    while (waiting.length > 0 && waiting[waiting.length - 1].ticket < handedOut) {
      winners[waiting.pop()!.index] = winner ??= { term, pairs: pairs() };
    }
    if (waiting.length === 0) break;
    term++;
  }
  return winners;
}
