import { provedStatement } from "../checkers/certificates/prove-certificate.js";
import { Budget } from "../core/budget.js";
import { solve } from "../optimum/solve.js";
import { PROVED_RULES, provedSparseRows, provedTerms } from "../proved/boundary.js";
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

/** The checker of certificates works on every entry, zeros included, so it suits lower orders. */
const QUICK_ORDER_OF_OPTIMUM = 50;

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
  // The model knows only whole, exact decompositions, and its checkers can only confirm.
  const isInModel = findings.passed && claim.slack.equals(0) && !claim.promisedCoverage;
  const answer = isInModel ? provedAs(kind, claim, maxWork) : undefined;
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
    return matrix.order <= QUICK_ORDER_OF_OPTIMUM && outcomes.optimal === "passed";
  return (
    matrix.order <= QUICK_ORDER &&
    terms.length * matrix.columns.length <= QUICK_TERMS_TIMES_NONZEROS
  );
}

type Claimed = Pick<Claim, "matrix" | "terms">;

/** Whether proved code finds the terms to be of a kind, or `undefined` if it cannot tell. */
export function provedAs(kind: Kind, claim: Claimed, maxWork = Infinity): boolean | undefined {
  const { matrix, terms } = claim;
  const budget = new Budget();
  const check = () => {
    const [rows, list] = [provedSparseRows(matrix), provedTerms(terms)];
    if (kind === "valid" || kind === "optimal") {
      const isValid = check_sparse_decomposition(matrix.order, rows, list);
      return isValid && (kind === "valid" || provedShortest(claim, budget));
    }
    const scarce = kind === "greedy" ? hallViolators(matrix, terms) : [];
    const hint = (step: number, column: number) => scarce[step][column] === 1;
    return check_sparse_run(matrix.order, PROVED_RULES[kind], hint, rows, list);
  };
  return runProved(check, budget, maxWork);
}

/** Has the solver find a proof that no decomposition is shorter, and proved code check it. */
function provedShortest({ matrix, terms }: Claimed, budget: Budget): boolean | undefined {
  // With no limit on work, the solver keeps its usual time limit, as it might never end.
  const limits = budget.workLeft < Infinity ? { maxWork: budget.workLeft } : {};
  const { lowerBound, proof } = solve(matrix, limits);
  if (lowerBound < terms.length) return undefined;
  return provedStatement({ matrix, terms, exclude: [], lowerBound: terms.length }, proof, budget);
}
