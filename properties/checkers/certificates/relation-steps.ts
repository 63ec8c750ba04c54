import { Budget } from "../../../src/core/budget.js";
import { listCandidates } from "../../../src/solver/exact/candidates.js";
import { Tableau } from "../../../src/solver/exact/tableau.js";
import { relationLattice } from "../../../src/solver/relations/relation-lattice.js";
import { planRelations } from "../../../src/solver/relations/scheme.js";

/**
 * A `relations` step with no cases, as the solver plans one, whether or not its claim is true.
 * There is none if the permutations span no more than `limit` dimensions.
 */
export function relationStep({ matrix, exclude }, limit) {
  const budget = new Budget();
  const candidates = listCandidates(matrix, exclude, budget);
  const root = Tableau.of(matrix.multiples, candidates, budget);
  if (root.rank <= limit) return undefined;
  const start = relationLattice(matrix.multiples, budget);
  const plan = planRelations(root, [...candidates.keys()], start, { candidates, limit }, budget);
  const functionals = [...plan.lattice.relations, plan.lattice.complement];
  return { rule: "relations", functionals, weights: plan.weights, radius: plan.radius, cases: [] };
}
