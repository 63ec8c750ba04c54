import type { Outcome } from "../../laws/law.js";
import type { Verdict } from "../../laws/verify.js";
import { counted, table } from "./layout.js";

export const OUTCOME_WORDS: Readonly<Record<Outcome, string>> = {
  passed: "passed",
  failed: "FAILED",
  undecided: "not decided",
  inapplicable: "not applicable",
};

/** Such as `18 laws: 15 passed, 1 FAILED, 2 not decided`. */
export function verdictSummary({ outcomes }: Verdict): string {
  const all = Object.values(outcomes);
  const parts = Object.entries(OUTCOME_WORDS).flatMap(([outcome, words]) => {
    const count = all.filter((each) => each === outcome).length;
    return count > 0 ? [`${count} ${words}`] : [];
  });
  return `${counted(all.length, "law")}: ${parts.join(", ")}`;
}

/** A law a line, with the reason for each failure, and then the summary. */
export function verdictText(verdict: Verdict): string {
  const rows = Object.entries(verdict.outcomes).map(([law, outcome]) => [
    law,
    OUTCOME_WORDS[outcome],
    verdict.failures.find((failure) => failure.law === law)?.message ?? "",
  ]);
  return `${table(rows)}\n\n${verdictSummary(verdict)}`;
}
