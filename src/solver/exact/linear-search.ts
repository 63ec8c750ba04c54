import type { LinearProof } from "../../checkers/certificates/certificate.js";
import type { BoundClaim } from "../../checkers/certificates/claim.js";
import { refuteLinearly } from "../../checkers/certificates/linear-rules.js";
import { Rejection } from "../../checkers/rejection.js";
import { tabulate } from "../../matrix/balanced-matrix.js";
import { cellAt, type Support } from "../../matrix/support.js";
import { type Budget, GaveUp } from "../../core/budget.js";
import { type LinearProblem, searchRelations } from "../relations/relation-search.js";
import { permutationOf, type WeightedCandidate } from "./candidates.js";
import { exhaust } from "./exhaust.js";
import { Tableau } from "./tableau.js";

/** With more candidates than this, a case in which no term need annihilate is out of reach. */
export const MAX_VARIABLES = 1_000;

/** Settles a case in which every entry may lie in several terms, and reports its solutions. */
export function searchLinearly(
  problem: LinearProblem & { readonly matrix: Support },
  budget: Budget,
  onFound: (terms: WeightedCandidate[]) => void,
): LinearProof {
  const { matrix, entries, candidates, limit } = problem;
  if (candidates.length > MAX_VARIABLES) throw new GaveUp();
  const root = Tableau.of(entries, candidates, budget);
  if (!root) return { rule: "exhaust" };

  const found = new Set<string>();
  const keyOf = (variables: number[]) => String(variables.sort());
  const onVertex = (vertex: Tableau) => {
    found.add(keyOf(vertex.support()));
    onFound(vertex.solution(candidates));
  };
  const proof = searchRelations(root, problem, budget, onVertex);
  if (proof.rule === "exhaust") return proof;

  // Doubles had a hand in this proof, so it counts only once the checker has confirmed it.
  const claim = {
    rows: tabulate(matrix.order, (row, column) => entries[cellAt(matrix, row, column)] ?? 0n),
    limit,
    allowed: () => candidates.map((candidate) => permutationOf(matrix, candidate)),
    budget,
    isKnown: (variables: number[]) => found.has(keyOf(variables)),
  };
  if (isConfirmed(claim, proof)) return proof;
  exhaust(root, limit, onVertex);
  return { rule: "exhaust" };
}

/** False if the checker rejects the proof, or gives up on it. */
function isConfirmed(claim: BoundClaim, proof: LinearProof): boolean {
  try {
    refuteLinearly(claim, proof);
    return true;
  } catch (error) {
    if (error instanceof Rejection || error instanceof GaveUp) return false;
    throw error;
  }
}
