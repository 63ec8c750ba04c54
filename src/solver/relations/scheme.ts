import type { Budget } from "../../core/budget.js";
import type { Candidate } from "../exact/candidates.js";
import type { Tableau } from "../exact/tableau.js";
import { design } from "../../checkers/hints/design.js";
import { reduceBasis, type ReducedBasis } from "../../checkers/hints/reduce-basis.js";
import type { RelationLattice } from "./relation-lattice.js";

/** What one `relations` step needs. It is computed in doubles, and is only a proposal. */
export interface RelationScheme {
  readonly lattice: RelationLattice;
  readonly reduced: ReducedBasis;
  readonly weights: number[];
  /** By Hermite's and Hadamard's bounds, a decomposition has a relation of at most this norm. */
  readonly radius: number;
}

/** γ^d for Hermite's constant γ in the dimensions d up to 8. Beyond them, γ ≤ 1 + d/4. */
const HERMITE_POWERS = [1, 1, 4 / 3, 2, 4, 8, 64 / 3, 64, 256];
/** Keeps rounding from making the radius too small for the checker. */
const MARGIN = 1 + 1e-6;
const DESIGN_ROUNDS = 14;

/** Chooses a norm for the relations on a tableau's `variables`, and reduces their basis for it. */
export function planRelations(
  tableau: Tableau,
  variables: readonly number[],
  inherited: RelationLattice,
  { candidates, limit }: { candidates: readonly Candidate[]; limit: number },
  budget: Budget,
): RelationScheme {
  const { points, target } = tableau.coordinates(variables);
  const { weights, leverages, targetLeverage } = design(points, target, DESIGN_ROUNDS, budget);
  const generators = inherited.relations.map((entries) => ({
    entries: entries.slice(),
    values: variables.map((v) => candidates[v].reduce((total, cell) => total + entries[cell], 0)),
  }));
  const reduced = reduceBasis(generators, weights, budget);

  // The determinant is the product of the Gram–Schmidt norms. The complement's own is tiny, and
  // would cancel away, so it comes from the matrix's leverage.
  const spare = tableau.rank - limit;
  const factors = [
    HERMITE_POWERS[spare] ?? (1 + spare / 4) ** spare,
    ...reduced.norms,
    inherited.divisor ** 2 / targetLeverage,
    ...leverages.sort((a, b) => b - a).slice(0, limit),
  ];
  const logarithm = factors.reduce((total, factor) => total + Math.log(factor), 0);
  return {
    lattice: { ...inherited, relations: reduced.basis.map(({ entries }) => entries) },
    reduced,
    weights,
    radius: Math.floor(Math.exp(logarithm / spare) * MARGIN),
  };
}
