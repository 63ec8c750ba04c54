import { exactText, readable, ZERO } from "../../core/exact.js";
import { applyConventions, conventionSets } from "../../formats/terms/conventions.js";
import { pairsOf } from "../../formats/terms/given-term.js";
import { judgePairs } from "../../laws/pairs/judge-pairs.js";
import type { PairLaw } from "../../laws/pairs/pair-law.js";
import { pairLawsFor } from "../../laws/pairs/pair-laws.js";
import type { PairTerm } from "../../problems/pair-term.js";
import type { PairProblem } from "../../problems/problem.js";
import type { Answer } from "../../subjects/subject.js";
import type { Settings } from "../options.js";
import type { AuditedProblem, Judged } from "../problem.js";
import { type ProblemCase, problemRounds } from "./problem-cases.js";
import { smallerCases } from "./smaller-cases.js";

/** The audit of code that lists the terms of an assignment or a demand. */
export const pairAudit: AuditedProblem<ProblemCase> = {
  laws: (settings) => lawsOf(settings).map(({ id, statement }) => ({ law: id, statement })),
  rounds: problemRounds as AuditedProblem<ProblemCase>["rounds"],

  judge(sample, answer, settings, only) {
    const laws = lawsOf(settings).filter(({ id }) => only?.includes(id) ?? true);
    const terms = answer.terms.map((term) => ({
      coefficient: term.coefficient,
      pairs: pairsOf(term),
    }));
    return judgeTerms(sample, answer, terms, laws, settings);
  },

  smaller: (sample, settings, best) => smallerCases(sample, settings, best),

  *diagnose(law, { sample, reply: { answer } }, _, settings) {
    if (!answer || sample.defect) return;
    for (const options of conventionSets) {
      const declared = applyConventions(answer, { ...settings, ...options });
      if (pairAudit.judge(sample, declared, settings).breaches.length > 0) continue;
      const habits = [
        options.oneBased && "counts from 1",
        options.transposed && "swaps rows and columns",
      ];
      if (habits.some(Boolean))
        yield { cause: `The library ${habits.filter(Boolean).join(" and ")}.`, options };
    }
    if (law === "total-chance" && answer.terms.every((term) => pairsOf(term).length > 0)) {
      const { outcomes } = pairAudit.judge(sample, answer, settings);
      if (outcomes.chances !== "passed") return;
      yield {
        cause: "The library leaves out the term in which nothing is assigned. Its pairs are [].",
      };
    }
  },

  termsToJson: ({ terms }) =>
    terms.map((term) => ({
      coefficient: exactText(term.coefficient),
      permutation: term.permutation,
      pairs: pairsOf(term),
    })),

  leftOut({ matrix, cases, minOrder, maxOrder, maxLineSum, minEntry, strictInput, problem }) {
    if (matrix) return ["every matrix but the given one"];
    return [
      cases === 0 && "random matrices",
      `matrices with ${minOrder > 1 ? `fewer than ${minOrder} or ` : ""}more than ${maxOrder} rows or columns`,
      maxLineSum !== undefined && `denominators above ${maxLineSum}`,
      minEntry !== undefined && `entries below ${readable(minEntry)}`,
      problem !== "demand" && "sums that are whole only up to rounding",
      !strictInput && "invalid matrices",
    ].filter((item) => item !== false);
  },
};

/** A doubly stochastic matrix is an assignment whose sums are all 1, and is judged as one. */
export function judgedAs({ problem }: Settings): PairProblem {
  return problem === "balanced" ? "assignment" : problem;
}

/** The laws that the settings ask for. */
export function lawsOf(settings: Settings): PairLaw[] {
  return pairLawsFor(judgedAs(settings), settings.tight ? "tight" : "valid");
}

/** Holds terms to some laws. An answer that has no form as pairs breaks the first of all laws. */
export function judgeTerms(
  { matrix }: ProblemCase,
  { floatingPoint, misshapen }: Answer,
  terms: readonly PairTerm[],
  laws: readonly PairLaw[],
  settings: Settings,
): Judged {
  if (misshapen)
    return { outcomes: { pairs: "failed" }, breaches: [{ law: "pairs", ...misshapen }] };
  const tolerance = floatingPoint ? settings.tolerance : ZERO;
  const { outcomes, failures } = judgePairs(
    { problem: judgedAs(settings), matrix },
    terms,
    laws,
    tolerance,
  );
  return { outcomes, breaches: failures };
}
