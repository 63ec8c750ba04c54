import { bottleneckValue } from "../../matching/bottleneck.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { smallest } from "../../core/exact.js";
import { seededRandom } from "../../core/random.js";
import { cellAt, positionOf, restrict, type Support } from "../../matrix/support.js";
import type { SelectionRule } from "./peel.js";
import { randomPermutation, type TieBreak, tieBreaker } from "./tie-breaks.js";

/** Settles the choices that a rule leaves open. */
export interface RuleOptions {
  /** How to choose among the permutations that the rule allows. Default: `"first"`. */
  readonly tieBreak?: TieBreak;
  /** The source of random choices. A rule draws on it as it goes, so make one a run. Default: 1. */
  readonly seed?: number;
}

/** Greedy: a bottleneck permutation, one whose smallest entry is as large as can be. */
export function greedyRule({ tieBreak = "first", seed = 1 }: RuleOptions = {}): SelectionRule {
  const choose = tieBreaker(tieBreak, seededRandom(seed));
  return (residual) => {
    const { allowed, bottleneck } = bottleneckSupport(residual);
    return choose(allowed, holds(residual, bottleneck));
  };
}

/**
 * Birkhoff's original rule: a permutation that covers a smallest nonzero entry. The tie-break
 * settles the entry first (under `first`, the first in reading order) and then the permutation.
 */
export function birkhoffRule({ tieBreak = "first", seed = 1 }: RuleOptions = {}): SelectionRule {
  const random = seededRandom(seed);
  const choose = tieBreaker(tieBreak, random);
  return (residual) => {
    const least = smallest(residual.multiples);
    // Every nonzero lies on a permutation, so one that covers the most such entries covers some.
    if (tieBreak === "most-zeros") return choose(residual, holds(residual, least));
    const cells = [...residual.multiples.keys()].filter((c) => residual.multiples[c] === least);
    const cell = cells[tieBreak === "random" ? random.integer(0, cells.length - 1) : 0];
    return choose(through(residual, cell), holds(residual, least));
  };
}

/** Any permutation in the residual's support, chosen at random from the seed. */
export function randomRule({ seed = 1 }: Pick<RuleOptions, "seed"> = {}): SelectionRule {
  const random = seededRandom(seed);
  return (residual) => randomPermutation(residual, random);
}

/** The support whose permutations are exactly the bottleneck permutations. */
export function bottleneckSupport(residual: BalancedMatrix) {
  const bottleneck = bottleneckValue(residual, residual.multiples);
  const allowed = restrict(residual, (cell) => residual.multiples[cell] >= bottleneck);
  return { allowed, bottleneck };
}

/** The support whose permutations are those that cover one cell. */
function through(support: Support, cell: number): Support {
  const { row, column } = positionOf(support, cell);
  return restrict(
    support,
    (other, itsRow) => (itsRow === row) === (support.columns[other] === column),
  );
}

function holds(residual: BalancedMatrix, multiple: bigint) {
  return (row: number, column: number) =>
    residual.multiples[cellAt(residual, row, column)] === multiple;
}
