import type { LinearProof } from "../../checkers/certificates/certificate.js";
import { MAX_RADIUS } from "../../checkers/certificates/lattice-points.js";
import { Subsets } from "../../checkers/certificates/subsets.js";
import { expectedTableaux, expectedVectors } from "../../checkers/hints/estimates.js";
import type { Budget } from "../../core/budget.js";
import type { Candidate } from "../exact/candidates.js";
import { exhaust } from "../exact/exhaust.js";
import type { Tableau } from "../exact/tableau.js";
import { type RelationScheme, planRelations } from "./scheme.js";
import { type RelationLattice, relationLattice } from "./relation-lattice.js";
import { forEachShortVector } from "./short-vectors.js";

/** The question whether `entries` is a positive combination of at most `limit` candidates. */
export interface LinearProblem {
  readonly entries: readonly bigint[];
  readonly candidates: readonly Candidate[];
  readonly limit: number;
}

const EXHAUST: LinearProof = { rule: "exhaust" };
/** Planning and checking a `relations` step costs about as much as this many tableaux. */
const PLANNING_COST = 3_000;
/** The work of `exhaust` that takes as long as one relation, counting the checker's pass on both. */
const RELATION_COST = 0.25;
/** Rounding can keep a reduction from ever ending. */
const MAX_PLANNING_WORK = 500_000;
const REMEMBERED_OBSTACLES = 200;

/**
 * Fewer terms than the rank lie in a hyperplane through the matrix that has small integer
 * coefficients. This search lists those hyperplanes, and goes on among the candidates in each.
 *
 * Each vertex that it reports is exact. The proof that it returns is only a proposal, since the
 * lattices are handled in doubles. With a finite `breadth` it follows only about that many of the
 * shortest relations at each step, which finds decompositions sooner and proves nothing.
 */
export function searchRelations(
  root: Tableau,
  problem: LinearProblem,
  budget: Budget,
  onVertex: (vertex: Tableau) => void,
  breadth = Infinity,
): LinearProof {
  const { entries, candidates, limit } = problem;
  const isRefuted = (within: readonly number[], refuted: Subsets) => {
    budget.spend(0.5 + refuted.size / 300);
    return refuted.covers(within);
  };
  const atNonzeros = (list: readonly number[]) => list.filter((_, cell) => entries[cell] > 0n);

  function refute(tableau: Tableau, refuted: Subsets, inherited?: RelationLattice): LinearProof {
    const exhaustAll = () => {
      exhaust(tableau, limit, onVertex);
      return EXHAUST;
    };
    const variables = tableau.variables.sort((a, b) => a - b);
    const exhaustCost = expectedTableaux(variables.length - tableau.rank, limit);
    const plan =
      tableau.rank > limit && exhaustCost > PLANNING_COST && planFor(tableau, variables, inherited);
    if (!plan) return exhaustAll();

    const expected = expectedVectors(plan.reduced, plan.radius);
    const followed = Math.min(expected, breadth);
    // The count grows as the radius to the power of half the dimension.
    const reach = plan.radius * Math.min(1, breadth / expected) ** (2 / (tableau.rank - 1));
    if (!(reach < MAX_RADIUS)) return exhaustAll();
    // The tree's true size varies a hundredfold, so it gets only what the relations would cost.
    const exhausted =
      followed >= exhaustCost && budget.attempt(exhaustAll, followed * RELATION_COST);
    if (exhausted) return exhausted;

    const cases = [];
    for (const within of hyperplanes(tableau, variables, plan, reach, refuted)) {
      if (isRefuted(within, refuted)) continue;
      const members = new Set(within);
      const part = tableau.restrict((variable) => members.has(variable)) as Tableau;
      cases.push({ within, proof: refute(part, refuted, plan.lattice) });
      refuted = refuted.with(within);
    }
    const { lattice, weights, radius } = plan;
    const functionals = [...lattice.relations, lattice.complement].map(atNonzeros);
    return { rule: "relations", functionals, weights, radius, cases };
  }

  function planFor(tableau: Tableau, variables: number[], inherited?: RelationLattice) {
    return budget.attempt(() => {
      const lattice = inherited ?? relationLattice(entries, budget);
      return planRelations(tableau, variables, lattice, problem, budget);
    }, MAX_PLANNING_WORK);
  }

  /** The zeros of the short relations, where they can add up to the matrix; the most first. */
  function hyperplanes(
    tableau: Tableau,
    variables: number[],
    plan: RelationScheme,
    radius: number,
    refuted: Subsets,
  ) {
    const found: number[][] = [];
    const placeOf = new Int32Array(candidates.length);
    variables.forEach((variable, place) => (placeOf[variable] = place));
    const obstacles: number[][] = [];
    forEachShortVector(plan.reduced, radius + 0.5, budget, (values) => {
      let zeros = 0;
      for (let j = 0; j < values.length; j++) zeros += Number(values[j] === 0);
      if (zeros < limit || zeros === values.length || isBlocked(obstacles, values, budget)) return;
      const within = variables.filter((_, place) => values[place] === 0);
      if (isRefuted(within, refuted)) return;
      const obstacle = tableau.obstacle((variable) => values[placeOf[variable]] === 0);
      if (!obstacle) return void found.push(within);
      obstacles[Math.min(obstacles.length, REMEMBERED_OBSTACLES)] = obstacle.map((v) => placeOf[v]);
      promote(obstacles, obstacles.length - 1);
    });
    return found.sort((a, b) => b.length - a.length);
  }

  return refute(root, new Subsets());
}

/** Whether the zeros miss all of some obstacle. Obstacles that work move towards the front. */
function isBlocked(obstacles: number[][], values: Int32Array, budget: Budget): boolean {
  const index = obstacles.findIndex((obstacle) => obstacle.every((place) => values[place] !== 0));
  budget.spend((index < 0 ? obstacles.length : index) / 50);
  if (index >= 0) promote(obstacles, index);
  return index >= 0;
}

function promote<T>(list: T[], index: number): void {
  const ahead = index >> 1;
  [list[ahead], list[index]] = [list[index], list[ahead]];
}
