/**
 * The checkers that ship as TypeScript, by the Coq file that defines them. Each has a theorem whose
 * name is its own followed by `_sound`.
 */
export const ENTRY_POINTS: Record<string, readonly string[]> = {
  "Checkers/SparseTerms": ["check_sparse_decomposition", "check_sparse_run"],
  "Checkers/Terms": ["check_run"],
  "Checkers/Search": ["check_no_run_within"],
  "Checkers/Misses": ["check_miss"],
  "Checkers/Refit": ["check_refit"],
  "Certificates/Certificate": ["check_certificate", "check_infeasible"],
};
