export { audit, type FunctionAuditOptions } from "./audit.js";
export type {
  Decomposer,
  EntryTypes,
  ReturnedPermutation,
  ReturnedTerms,
} from "../subjects/function-subject.js";
export type { AuditOptions } from "./options.js";
export type { AuditFailure, AuditReport, LawTally, TermCounts } from "./report.js";
