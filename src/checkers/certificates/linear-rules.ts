import { demand, listOf } from "../rejection.js";
import type { LinearProof } from "./certificate.js";
import { type BoundClaim, SHORTER_EXISTS } from "./claim.js";
import { type Elimination, eliminate, equationsOf, heaviestFirst, neededBy } from "./equations.js";
import { forEachShortRelation } from "./short-relations.js";
import { Subsets } from "./subsets.js";

/** How many impossible equations are kept, to be tried before the equations are solved again. */
const REMEMBERED = 200;

/** Checks the rules `exhaust` and `relations`. Subsets of the permutations are lists of indices. */
export function refuteLinearly(claim: BoundClaim, whole: LinearProof | undefined): void {
  const { rows, limit, budget, isKnown } = claim;
  const permutations = claim.allowed();

  /** Refutes the decompositions `within` a subset, given that none lies in a `refuted` one. */
  function refuteWithin(
    within: readonly number[],
    proof: LinearProof | undefined,
    refuted: Subsets,
  ): void {
    const subset = within.map((index) => permutations[index]);
    const all = subset.map(() => true);
    const start = eliminate(equationsOf(rows, subset), all, budget);
    if (proof?.rule === "exhaust") return exhaust(start, all, []);
    demand(proof?.rule === "relations", "a step of the proof is missing or has an unknown rule");
    if ("impossible" in start) return;

    for (const given of listOf(proof.cases, "cases")) {
      const members = new Set(listOf(given?.within, "a case's permutations"));
      const part = within.filter((index) => members.has(index));
      demand(part.length < within.length, "a case must leave a permutation out");
      refuteWithin(part, given.proof, refuted);
      refuted = refuted.with(part);
    }

    // The terms of a short decomposition are among the zeros of some short relation, and one that
    // has at least `limit` zeros. Each list in `needs` holds a term of every decomposition.
    const needs: number[][] = [];
    forEachShortRelation(claim, subset, proof, (values) => {
      let zeros = 0;
      for (let j = 0; j < values.length; j++) zeros += Number(values[j] === 0);
      if (zeros < limit) return;
      if (needs.some((needed) => needed.every((j) => values[j] !== 0))) return;
      if (refuted.covers(within.filter((_, j) => values[j] === 0))) return;
      const kept = within.map((_, j) => values[j] === 0);
      const outcome = eliminate(start.solved, kept, budget);
      if ("impossible" in outcome) {
        needs.push(neededBy(outcome.impossible));
        needs.sort((a, b) => a.length - b.length).splice(REMEMBERED);
      } else if (norm(values, proof.weights) <= proof.radius) exhaust(outcome, kept, []);
    });

    /**
     * Refutes the decompositions that have only `kept` permutations, and all of the `used` ones.
     * The solution at hand has more than `limit` permutations, so a short decomposition lacks one
     * of them. Each in turn is taken to be the first that it lacks.
     */
    function exhaust(outcome: Elimination, kept: boolean[], used: number[]): void {
      budget.spend(1);
      if ("impossible" in outcome) return;
      const vertex = heaviestFirst(outcome.solved);
      demand(vertex.length > limit || isKnown?.(vertex.map((j) => within[j])), SHORTER_EXISTS);
      for (const lacking of vertex.filter((j) => !used.includes(j))) {
        const full = used.length === limit;
        const fewer = full ? kept.map((_, j) => used.includes(j)) : kept.with(lacking, false);
        exhaust(eliminate(outcome.solved, fewer, budget), fewer, used);
        if (full) return;
        used = [...used, lacking];
      }
    }
  }

  refuteWithin([...permutations.keys()], whole, new Subsets());
}

/** The values are taken modulo 2^32. That can only lower the norm, so no relation is let off. */
function norm(values: Int32Array, weights: readonly number[]): bigint {
  return values.reduce((sum, value, j) => sum + BigInt(weights[j]) * BigInt(value) ** 2n, 0n);
}
