import type { Decomposer, EntryTypes } from "../subjects/function-subject.js";
import { audit, type FunctionAuditOptions } from "./audit.js";
import { auditOptions } from "./options.js";
import type { AuditReport } from "./report.js";
import { coveredSentences, explanation, verdictSentence } from "./wording.js";

/**
 * Audits a function inside any test runner. The promise rejects unless the verdict is `passed`,
 * with an error that gives each finding's cause and matrix, or says why too little was tested.
 *
 * @example
 * ```ts
 * test("my library keeps the laws", () => assertLaws(myDecompose, { as: "greedy" }));
 * ```
 */
export async function assertLaws<Input extends keyof EntryTypes = "numbers">(
  decompose: Decomposer<Input>,
  options: FunctionAuditOptions<Input> = {},
): Promise<AuditReport> {
  const report = await audit(decompose, auditOptions("assertLaws", options));
  if (report.verdict === "passed") return report;
  const details =
    report.verdict === "failed"
      ? report.findings.map((finding) => explanation(finding, report.seed))
      : [coveredSentences(report.covered).join("\n")];
  throw new Error([verdictSentence(report), ...details].join("\n\n"));
}
