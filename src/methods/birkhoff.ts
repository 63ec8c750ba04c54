import { smallest } from "../core/exact.js";
import { seededRandom } from "../core/random.js";
import { allPermutations } from "../matching/all-permutations.js";
import { positionOf, restrict, type Support } from "../matrix/support.js";
import { defineMethod } from "./define-method.js";
import { birkhoffSteps, suitsBitSets } from "./kernel/birkhoff.js";
import { peelTerms, type SelectionRule, selectionRule } from "./reference/peel.js";
import { holds, ruleOptions, type RuleOptions, tieBreaker } from "./reference/tie-breaks.js";

/** Birkhoff's original rule takes a permutation that covers a smallest nonzero entry. */
export const birkhoffMethod = defineMethod({
  name: "birkhoff",
  title: "Birkhoff's rule",
  summary: "cover a smallest entry at each step",
  obeys: { as: "birkhoff" },
  *allowed(residual) {
    const isSmallest = holds(residual, smallest(residual.multiples));
    for (const permutation of allPermutations(residual)) {
      if (permutation.some((column, row) => isSmallest(row, column))) yield permutation;
    }
  },
  coefficient: "smallest",
  // docs/smallest.md shows that at order 3 some run is always optimal.
  everyMissesFrom: 4,
  terms: (matrix, options) =>
    (options.tieBreak ?? "first") === "first" && suitsBitSets(matrix)
      ? birkhoffSteps(matrix)
      : peelTerms(matrix, birkhoffRule({ tieBreak: options.tieBreak, seed: options.seed })),
});

/**
 * Birkhoff's original rule: a permutation that covers a smallest nonzero entry. The tie-break
 * settles the entry first (under `first`, the first in reading order) and then the permutation.
 */
export function birkhoffRule(options?: RuleOptions): SelectionRule {
  const { tieBreak, seed } = ruleOptions("birkhoffRule", options);
  const random = seededRandom(seed);
  const choose = tieBreaker(tieBreak, random);
  return selectionRule((residual) => {
    const least = smallest(residual.multiples);
    // Every nonzero lies on a permutation, so one that covers the most such entries covers some.
    if (tieBreak === "most-zeros") return choose(residual, holds(residual, least));
    const cells = [...residual.multiples.keys()].filter((c) => residual.multiples[c] === least);
    const cell = cells[tieBreak === "random" ? random.integer(0, cells.length - 1) : 0];
    return choose(through(residual, cell), holds(residual, least));
  });
}

/** The support whose permutations are those that cover one cell. */
function through(support: Support, cell: number): Support {
  const { row, column } = positionOf(support, cell);
  return restrict(
    support,
    (other, itsRow) => (itsRow === row) === (support.columns[other] === column),
  );
}
