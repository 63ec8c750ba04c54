import type { LinearProof } from "./certificate.js";
import type { BoundClaim } from "./claim.js";
import { equationsOf, heaviestFirst, type Elimination, eliminate } from "./equations.js";
import { demand, listOf } from "../rejection.js";
import { forEachShortRelation } from "./short-relations.js";
import { Subsets } from "./subsets.js";

/** How many of the shortest `needs` are tried before the equations are solved. */
const REMEMBERED = 200;

/** The rules `exhaust` and `relations`. Subsets of the permutations are lists of indices. */
export function refuteLinearly(claim: BoundClaim, whole: LinearProof | undefined): void {
  const { rows, limit, onStep, isKnown } = claim;
  const permutations = claim.allowed();

  function refuteWithin(
    within: readonly number[],
    proof: LinearProof | undefined,
    refuted: Subsets,
  ): void {
    const subset = within.map((index) => permutations[index]);
    const all = subset.map(() => true);
    const start = eliminate(equationsOf(rows, subset), all);
    if (proof?.rule === "exhaust") return exhaust(start, all, []);
    demand(proof?.rule === "relations", "a step of the proof is missing or has an unknown rule");
    if ("needs" in start) return;

    for (const given of listOf(proof.cases, "cases")) {
      const members = new Set(listOf(given?.within, "a case's permutations"));
      const part = within.filter((index) => members.has(index));
      demand(part.length < within.length, "a case must leave a permutation out");
      refuteWithin(part, given.proof, refuted);
      refuted = refuted.with(part);
    }
    // Every short decomposition lies among the permutations on which some short relation is zero.
    const needs: number[][] = [];
    forEachShortRelation(claim, subset, proof, (values) => {
      let zeros = 0;
      for (let j = 0; j < values.length; j++) zeros += Number(values[j] === 0);
      if (zeros < limit || needs.some((others) => others.every((j) => values[j] !== 0))) return;
      if (refuted.covers(within.filter((_, j) => values[j] === 0))) return;
      const kept = within.map((_, j) => values[j] === 0);
      const outcome = eliminate(start.solved, kept);
      if ("needs" in outcome) {
        needs.push(outcome.needs);
        needs.sort((a, b) => a.length - b.length).splice(REMEMBERED);
      } else if (norm(values, proof.weights) <= proof.radius) exhaust(outcome, kept, []);
    });

    /**
     * Refutes the decompositions that use all of `used`. Of any `limit + 1` permutations they lack
     * one, so each in turn is taken to be the first that they lack.
     */
    function exhaust(outcome: Elimination, kept: boolean[], used: number[]): void {
      onStep?.();
      if ("needs" in outcome) return;
      const vertex = heaviestFirst(outcome.solved);
      demand(
        vertex.length > limit || isKnown?.(vertex.map((j) => within[j])),
        "there is a decomposition with fewer terms than the lower bound",
      );
      for (const lacking of vertex.filter((j) => !used.includes(j))) {
        const full = used.length === limit;
        const fewer = full ? kept.map((_, j) => used.includes(j)) : kept.with(lacking, false);
        exhaust(eliminate(outcome.solved, fewer), fewer, used);
        if (full) return;
        used = [...used, lacking];
      }
    }
  }

  refuteWithin([...permutations.keys()], whole, new Subsets());
}

/** Taking values modulo 2^32 could only lower this. */
function norm(values: Int32Array, weights: readonly number[]): bigint {
  return values.reduce((sum, value, j) => sum + BigInt(weights[j]) * BigInt(value) ** 2n, 0n);
}
