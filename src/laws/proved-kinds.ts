import { Budget } from "../core/budget.js";
import { PROVED_RULES, provedRows, provedSparseRows, provedTerms } from "../proved/boundary.js";
import { check_no_decomposition_within } from "../proved/generated/Search.js";
import { check_sparse_decomposition, check_sparse_run } from "../proved/generated/SparseTerms.js";
import { runProved } from "../proved/meter.js";
import { type ProofPolicy, workAllowed } from "../proved/policy.js";
import { hallViolators } from "./hall-violators.js";
import type { Claim, Kind, Outcome, Violation } from "./law.js";

/** The work of proved code that counts as quick, which takes up to three seconds. */
const QUICK_WORK = 2_000_000;

/** Beyond these sizes, proved code is so much slower than the laws that it is not tried. */
const QUICK_ORDER = 500;
const QUICK_TERMS_TIMES_NONZEROS = 20_000_000;

/** The search for a shorter decomposition works on every entry, zeros included. */
const QUICK_ORDER_OF_SEARCH = 20;

/** What the laws found. */
interface Findings {
  readonly passed: boolean;
  readonly failures: readonly (Violation & { readonly law: string })[];
  readonly outcomes: Readonly<Record<string, Outcome>>;
}

/**
 * Has the code that is proved in Coq confirm that terms which pass the laws are of their kind. Each
 * law of that kind then holds by the theorem that it names, even one that was left undecided.
 */
export function withProof(
  findings: Findings,
  kind: Kind,
  claim: Claim,
  policy: ProofPolicy | undefined,
): Findings & { readonly proved: boolean } {
  const maxWork = workAllowed(policy, isQuick(findings, kind, claim) ? QUICK_WORK : 0);
  const isInModel = findings.passed && claim.slack.equals(0) && !claim.promisedCoverage;
  const answer = runProved(() => provedAs(kind, claim), new Budget(), isInModel ? maxWork : 0);
  if (answer === undefined) return { ...findings, proved: false };
  if (!answer) {
    const law = "proved-checker";
    const message = "the proved checker rejects terms that pass the laws, which is a bug to report";
    const outcomes = { ...findings.outcomes, [law]: "failed" as const };
    return { passed: false, failures: [{ law, message }], outcomes, proved: false };
  }
  const outcomes = { ...findings.outcomes };
  for (const law in outcomes) if (outcomes[law] === "undecided") outcomes[law] = "passed";
  return { ...findings, outcomes, proved: true };
}

function isQuick({ outcomes }: Findings, kind: Kind, { matrix, terms }: Claim): boolean {
  if (kind === "optimal")
    return matrix.order <= QUICK_ORDER_OF_SEARCH && outcomes.optimal === "passed";
  return (
    matrix.order <= QUICK_ORDER &&
    terms.length * matrix.columns.length <= QUICK_TERMS_TIMES_NONZEROS
  );
}

/** The answer of the proved code alone. It gives `undefined` if it cannot tell. */
export function provedAs(
  kind: Kind,
  { matrix, terms }: Pick<Claim, "matrix" | "terms">,
): boolean | undefined {
  const { order } = matrix;
  const [rows, list] = [provedSparseRows(matrix), provedTerms(terms)];
  if (kind === "valid") return check_sparse_decomposition(order, rows, list);
  if (kind === "optimal") {
    if (!check_sparse_decomposition(order, rows, list)) return false;
    // The search may say no although there is no shorter decomposition, so that is no verdict.
    const fewer = Math.max(0, terms.length - 1);
    return check_no_decomposition_within(order, provedRows(matrix), fewer) || undefined;
  }
  const scarce = kind === "greedy" ? hallViolators(matrix, terms) : [];
  const hint = (step: number, column: number) => scarce[step][column] === 1;
  return check_sparse_run(order, PROVED_RULES[kind], hint, rows, list);
}
