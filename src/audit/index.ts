/**
 * The audit sends matrices to a library, holds its answers to the laws, and explains what fails.
 * Read run-audit.ts first: `Session` sends and judges the cases, `Findings` shrinks and groups the
 * failures, and verdict.ts says when the absence of a failure is a pass.
 */
export type { Conventions } from "../formats/terms/conventions.js";
export type { Precision } from "../laws/precision.js";
export { assertLaws } from "./assert-laws.js";
export { audit, type FunctionAuditOptions } from "./audit.js";
export type {
  Decomposer,
  EntryTypes,
  ReturnedPermutation,
  ReturnedTerms,
} from "../subjects/function-subject.js";
export type { AnswerOptions, AuditOptions } from "./options.js";
export type { ProblemAuditOptions } from "./problems/problem-options.js";
export type {
  AuditFailure,
  AuditFinding,
  AuditReport,
  Covered,
  LawTally,
  SamplerSummary,
  TermCounts,
} from "./report.js";
