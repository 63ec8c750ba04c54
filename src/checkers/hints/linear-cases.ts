import { arrayFrom, listFrom } from "../../proved/boundary.js";
import type { Cases } from "../../proved/generated/Cases.js";
import type { List } from "../../proved/primitives.js";
import type { LinearProof } from "../certificates/certificate.js";
import { eliminate, type Equation, neededBy } from "../certificates/equations.js";
import { Subsets } from "../certificates/subsets.js";
import { expectedTableaux } from "./estimates.js";
import { type Functionals, type LatticePlan, planLattice } from "./lattice.js";
import { splitCases } from "./split-cases.js";
import type { Subproblem } from "./subproblem.js";

/** Planning and checking a lattice costs about as much as a tree of this expected size. */
const PLANNING_COST = 3_000;
/** How many Farkas functionals are kept, to be tried before the equations are solved again. */
const REMEMBERED = 200;

/** The tree for a proof by `exhaust` or `relations`. The subsets in `known` are refuted already. */
export function linearCases(
  problem: Subproblem,
  limit: number,
  proof: LinearProof,
  known = new Subsets(),
): Cases {
  const { start, allowed } = problem;
  if (proof.rule === "exhaust" || "impossible" in start) return splitCases(problem, limit);
  const { solved } = start;
  const { cases, functionals } = proof;

  function learnFrom(next: number, learned: Subsets): Cases {
    if (next === cases.length) {
      const plan = planLattice(problem, solved, functionals, limit);
      return plan
        ? relationCases(problem, solved, limit, plan, learned)
        : splitCases(problem, limit);
    }
    const members = new Set(cases[next].within);
    const part = allowed.filter(({ index }) => members.has(index));
    return [
      "Learn",
      listFrom(part, ({ list }) => list),
      () => linearCases(problem.within(part), limit, cases[next].proof, learned),
      () => learnFrom(next + 1, learned.with(part.map(({ index }) => index))),
    ];
  }
  return learnFrom(0, known);
}

/** Refutes the zeros of each short relation, as the proved checker comes to them. */
function relationCases(
  problem: Subproblem,
  solved: readonly Equation[],
  limit: number,
  { lattice, functionals }: LatticePlan,
  known: Subsets,
): Cases {
  const { allowed, budget } = problem;
  const obstacles: { needs: number[]; refutation: Cases }[] = [];
  const atZeros = (zeros: List<List<number>>): Cases => {
    const rest = arrayFrom(zeros);
    let found = 0;
    const kept = allowed.map(({ list }) => list === rest[found] && ++found > 0);
    const obstacle = obstacles.find(({ needs }) => needs.every((j) => !kept[j]));
    if (obstacle) return obstacle.refutation;

    const part = allowed.filter((_, j) => kept[j]);
    const holding = known.holding(part.map(({ index }) => index));
    // The proved checker counts back from the latest subset, which is the highest bit.
    if (holding > 0n) return ["Known", known.size - holding.toString(2).length];

    const outcome = eliminate(solved, kept, budget);
    if ("solved" in outcome) return freshCases(problem.within(part), limit, functionals, known);
    const needs = neededBy(outcome.impossible).filter((j) => j < allowed.length);
    const refutation: Cases = ["Farkas", problem.farkasFunctional(outcome.impossible)];
    obstacles.push({ needs, refutation });
    obstacles.sort((a, b) => a.needs.length - b.needs.length).splice(REMEMBERED);
    return refutation;
  };
  return ["Relations", lattice, atZeros];
}

/** The tree for a subset that the certificate does not list, by whichever rule looks cheaper. */
function freshCases(
  problem: Subproblem,
  limit: number,
  functionals: Functionals,
  known: Subsets,
): Cases {
  const { start, allowed } = problem;
  if ("solved" in start) {
    const treeSize = expectedTableaux(allowed.length - start.solved.length, limit);
    const plan = treeSize > PLANNING_COST && planLattice(problem, start.solved, functionals, limit);
    if (plan && plan.expected < treeSize) {
      return relationCases(problem, start.solved, limit, plan, known);
    }
  }
  return splitCases(problem, limit);
}
