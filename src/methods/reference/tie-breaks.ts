import { cheapestPermutation } from "../../matching/cheapest-permutation.js";
import { firstPermutation } from "../../matching/first-permutation.js";
import { oneOf } from "../../core/input-error.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { Random } from "../../core/random.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { minimumAlong, subtract } from "../../matrix/decomposition.js";
import { cellAt, type Support } from "../../matrix/support.js";
import { lenientOptions } from "../../core/options.js";

/**
 * How a rule chooses among the permutations that it allows:
 * - `first`: the lexicographically first;
 * - `random`: the cheapest under seeded random costs (any of them can come up, not all equally);
 * - `most-zeros`: one that annihilates the most entries.
 */
export type TieBreak = "first" | "random" | "most-zeros";

export const TIE_BREAKS: readonly TieBreak[] = ["first", "random", "most-zeros"];

/** Settles the choices that a rule leaves open. */
export interface RuleOptions {
  /** How to choose among the permutations that the rule allows. Default: `"first"`. */
  readonly tieBreak?: TieBreak;
  /** The source of random choices. A rule uses it up, so make a new rule for each run. Default: 1. */
  readonly seed?: number;
}

/** Reads the options of a function that makes a selection rule, and fills in the defaults. */
export function ruleOptions(caller: string, options?: RuleOptions): Required<RuleOptions> {
  const types = { tieBreak: "string", seed: "number" } as const;
  return { tieBreak: "first", seed: 1, ...lenientOptions(caller, options, types) };
}

/** Chooses a permutation in `allowed`. `annihilates` says which entries the step would zero. */
export type TieBreaker = (
  allowed: Support,
  annihilates: (row: number, column: number) => boolean,
) => Permutation;

export function tieBreaker(tieBreak: TieBreak, random: Random): TieBreaker {
  switch (oneOf("tieBreak", tieBreak, TIE_BREAKS)) {
    case "first":
      return firstPermutation;
    case "random":
      return (allowed) => randomPermutation(allowed, random);
    case "most-zeros":
      return (allowed, annihilates) =>
        cheapestBy(allowed, (row, column) => (annihilates(row, column) ? 0 : 1));
  }
}

/** The same tie-breaks, among permutations that are listed one by one. */
export function chooseListed(
  listed: Iterable<Permutation>,
  residual: BalancedMatrix,
  tieBreak: TieBreak,
  random: Random,
): Permutation {
  if (oneOf("tieBreak", tieBreak, TIE_BREAKS) === "first") for (const first of listed) return first;
  const ties = [...listed];
  if (tieBreak === "random") return ties[random.integer(0, ties.length - 1)];
  const nonzerosLeft = ties.map((permutation) => {
    const coefficient = minimumAlong(residual, permutation);
    return subtract(residual, { coefficient, permutation }).columns.length;
  });
  return ties[nonzerosLeft.indexOf(Math.min(...nonzerosLeft))];
}

/** Makes a test of whether the entry at a position is a given multiple of the residual's unit. */
export function holds(residual: BalancedMatrix, multiple: bigint) {
  return (row: number, column: number) =>
    residual.multiples[cellAt(residual, row, column)] === multiple;
}

export function randomPermutation(allowed: Support, random: Random): Permutation {
  return cheapestBy(allowed, () => random.integer(0, 2 ** 20 - 1));
}

function cheapestBy(allowed: Support, cost: (row: number, column: number) => number): Permutation {
  const { order, rowStart, columns } = allowed;
  const costs = new Int32Array(columns.length);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      costs[cell] = cost(row, columns[cell]);
    }
  }
  return cheapestPermutation(allowed, costs);
}
