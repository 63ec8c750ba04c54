import { RULES } from "../../../src/coq/theorems.js";
import { coqRows, coqTerms } from "../../../src/coq/syntax.js";
import { type Kind, KINDS } from "../../../src/laws/law.js";
import { verify } from "../../../src/laws/verify.js";
import { matrixToJson } from "../../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../../src/matrix/decomposition.js";
import { type Case, differentialCases } from "./cases.js";
import { computeVerdicts } from "./coq.js";
import type { Tally } from "./tally.js";

const MATRICES = 100;

type Verdicts = Map<Kind, boolean>;

/** Coq's checkers and src/laws judge the same terms as each kind, and must agree. */
export async function checkDifferential(tally: Tally, seed: number): Promise<void> {
  const cases = differentialCases(seed, MATRICES);
  const verdicts = await coqVerdicts(cases);
  const faults = cases.map((one, index) => disagreement(one, verdicts[index]));
  const among = (genuine: boolean) => faults.filter((_, at) => !!cases[at].kind === genuine);
  tally.group(`runs of the heuristics pass in Coq and in src/laws, seed ${seed}`, among(true));
  tally.group(`corrupted copies get the same verdicts from both, seed ${seed}`, among(false));
  for (const kind of KINDS) {
    await tally.check(`control: both verdicts occur as ${kind}`, async () => {
      const [yes, no] = [true, false].map(
        (v) => verdicts.filter((of) => of.get(kind) === v).length,
      );
      if (yes < 10 || no < 10) throw new Error(`only ${yes} accepted and ${no} rejected`);
      return `${yes} accepted, ${no} rejected`;
    });
  }
}

/** Optimality is asked only where both sides can settle it at once. */
function kindsOf({ matrix, terms }: Case): Kind[] {
  return KINDS.filter((kind) => kind !== "optimal" || matrix.order <= 3 || terms.length <= 6);
}

function checker(kind: Kind, order: number): string {
  if (kind === "valid") return `check_decomposition ${order} rows ts && check_distinct ts`;
  if (kind === "optimal") return `check_optimal ${order} rows ts`;
  return `check_run ${order} ${RULES[kind].coq} rows ts`;
}

async function coqVerdicts(cases: Case[]): Promise<Verdicts[]> {
  const matrices = [...new Set(cases.map(({ matrix }) => matrix))];
  const definitions = matrices.map((matrix, at) => `Definition rows${at} :=\n${coqRows(matrix)}.`);
  const lists = cases.map((one) => {
    const checks = kindsOf(one).map((kind) => checker(kind, one.matrix.order));
    const given = `let rows := rows${matrices.indexOf(one.matrix)} in let ts : list term :=`;
    return `${given}\n${coqTerms(one.terms)} in\n  [${checks.join("; ")}]%bool`;
  });
  const answers = await computeVerdicts("Differential", lists, definitions);
  return cases.map((one, at) => new Map(kindsOf(one).map((kind, k) => [kind, answers[at][k]])));
}

function disagreement({ name, matrix, terms, kind: own }: Case, coq: Verdicts): string | undefined {
  const says = (passed: boolean) => (passed ? "accepts" : "rejects");
  for (const [kind, accepted] of coq) {
    const { passed } = verify(matrix, terms, { as: kind });
    if (passed === accepted && (passed || kind !== own)) continue;
    const data = JSON.stringify({ matrix: matrixToJson(matrix), terms: termsToJson(terms) });
    return `${name}, as ${kind}: Coq ${says(accepted)} it and src/laws ${says(passed)} it\n${data}`;
  }
  return undefined;
}
