import type { ShrinkStep } from "../../arbitraries/shrink/shrinker.js";
import type { AuditReport, LawTally } from "../../audit/report.js";
import { balancedLaws } from "../../laws/laws.js";
import { integerRows } from "../../matrix/balanced-matrix.js";
import { indent, table } from "./layout.js";
import { sizeText } from "./search.js";

/** A law a row and a rule a column, with how many cases passed and how many did not. */
export function lawsByRuleText(reports: Readonly<Record<string, AuditReport>>): string {
  const cell = (tally?: LawTally) => {
    if (!tally) return "";
    const { passed, failed, undecided } = tally;
    const parts = [
      `${passed} passed`,
      failed && `${failed} FAILED`,
      undecided && `${undecided} not decided`,
    ];
    return parts.filter(Boolean).join(", ");
  };
  const rows = balancedLaws.map(({ id }) => [
    id,
    ...Object.values(reports).map((report) => cell(report.laws.find(({ law }) => law === id))),
  ]);
  const checked = rows.filter(([, ...cells]) => cells.some(Boolean));
  return indent(table([["law", ...Object.keys(reports)], ...checked]));
}

/** A line for each step of a shrinking matrix, with its entries once they fit. */
export function shrinkingText(steps: readonly ShrinkStep[]): string {
  const rows = steps.map(({ move, matrix }) => {
    const entries = integerRows(matrix)
      .map((row) => row.join(" "))
      .join(" / ");
    return [move, sizeText(matrix), entries.length > 48 ? "" : entries];
  });
  return indent(table(rows));
}
