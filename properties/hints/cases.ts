import fc from "fast-check";
import { confirmCertificate } from "../../src/checkers/certificates/confirm-certificate.js";
import { provedCertificate } from "../../src/checkers/certificates/prove-certificate.js";
import { Budget, GaveUp } from "../../src/core/budget.js";
import { certify } from "../../src/optimum/certify.js";
import { listCandidates } from "../../src/solver/exact/candidates.js";
import { searchExactly } from "../../src/solver/exact/search.js";
import { runProved } from "../../src/proved/meter.js";
import { overclaimed, plantedSums, rejection } from "../checkers/certificates/claims.js";
import { relationStep } from "../checkers/certificates/relation-steps.js";
import { lemma1, needsFractions } from "../known-answers.js";
import { sampleMatrix } from "../optimum/sample-matrices.js";

/** Whether the tested checker accepts. */
export function accepts(certificate, confirm = confirmCertificate) {
  try {
    return rejection(() => confirm(certificate, new Budget())) === undefined;
  } catch (error) {
    if (error instanceof GaveUp) return false;
    throw error;
  }
}

/** The proved checker's answer: true, false, or undefined for none. */
export function provedAnswer(certificate, budget = new Budget()) {
  return runProved(() => provedCertificate(certificate, budget), budget);
}

/**
 * The solver's certificate, and a forgery: what the solver would write for a bound that is one too
 * high, if it ignored the decompositions that it meets.
 */
export function bySolver(matrix, exclude = []) {
  const genuine = certify(matrix, { exclude });
  const budget = new Budget();
  const candidates = listCandidates(matrix, exclude, budget);
  const proof = searchExactly(matrix, candidates, genuine.lowerBound, budget, () => {});
  return { genuine, forged: { ...overclaimed(genuine), proof } };
}

/** The same pair with proofs by `relations`, which the solver keeps for larger matrices. */
export function byRelations(sum) {
  const claim = certify(sum.matrix, { exclude: sum.exclude });
  const proofOf = (limit) => relationStep(sum, limit) ?? { rule: "exhaust" };
  return {
    genuine: { ...claim, proof: proofOf(claim.lowerBound - 1) },
    forged: { ...overclaimed(claim), proof: proofOf(claim.lowerBound) },
  };
}

export const sumsOfOrder4 = fc
  .constantFrom(1, 3, 6)
  .chain((extra) => plantedSums({ order: 4, count: [4, 7], heaviest: 300, extra }));

/** Pairs of a true and a false certificate. Between them they use every rule. */
export function samplePairs() {
  const matrices = [
    lemma1,
    needsFractions,
    ...Array.from({ length: 12 }, (_, index) => sampleMatrix(index, 3).matrix),
  ];
  const sums = fc.sample(sumsOfOrder4, { numRuns: 12, seed: 1 });
  return [...matrices.map((matrix) => bySolver(matrix)), ...sums.map(byRelations)];
}
