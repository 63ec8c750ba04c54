import type { OptimumBounds, Outcome } from "../laws/law.js";
import { lawsFor } from "../laws/laws.js";
import { type BalancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import type { Case } from "./cases/case.js";
import type { Judged } from "./judge.js";
import type { Settings } from "./options.js";
import type { LawTally, TermCounts } from "./report.js";
import { protocolRules, type Subject } from "../subjects/subject.js";

/** What a library is held to: the rules of the protocol, and then the laws of its kind. */
export function requirements({ rules }: Subject, { as, strictInput }: Settings) {
  return [
    ...[...rules, ...(strictInput ? (["invalid-input"] as const) : [])].map((law) => ({
      law,
      statement: protocolRules[law],
    })),
    ...lawsFor(as).map(({ id, statement }) => ({ law: id, statement })),
  ];
}

/** Counts a law's outcomes over the cases that concern it, those that were never sent included. */
export function tallyOf(
  { law, statement }: Pick<LawTally, "law" | "statement">,
  cases: readonly Case[],
  outcomes: readonly Judged["outcomes"][],
): LawTally {
  const counts: Record<Outcome, number> = { passed: 0, failed: 0, undecided: 0, inapplicable: 0 };
  cases.forEach((sample, index) => {
    const concerned = "rows" in sample === (law === "invalid-input");
    if (concerned) counts[outcomes[index]?.[law] ?? "undecided"]++;
  });
  return { law, statement, ...counts };
}

export const NO_TERM_COUNTS: TermCounts = { cases: 0, atOptimum: 0, terms: 0, optimum: 0 };

/** Adds a case on which the library took `terms` terms, if its optimum is settled. */
export function withTermCount(
  counts: TermCounts,
  matrix: BalancedMatrix,
  terms: number,
  bounds: OptimumBounds,
): TermCounts {
  const optimum = bounds.lowerBound;
  // Fewer terms than the optimum means that an entry within the tolerance was left out.
  if (bounds.terms?.length !== optimum || terms < optimum) return counts;
  const record = counts.worst ?? { terms: 1, optimum: 1 };
  const worse = terms * record.optimum > record.terms * optimum;
  return {
    cases: counts.cases + 1,
    atOptimum: counts.atOptimum + (terms === optimum ? 1 : 0),
    terms: counts.terms + terms,
    optimum: counts.optimum + optimum,
    worst: worse ? { terms, optimum, matrix: matrixToJson(matrix) } : counts.worst,
  };
}
