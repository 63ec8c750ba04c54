import type { Kind, OptimumBounds, Outcome, Violation } from "../laws/law.js";
import { optimumWithinReach, verify, type VerifyOptions } from "../laws/verify.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { optimum } from "../optimum/optimum.js";
import type { Case, InvalidCase, ValidCase } from "./cases/case.js";
import type { Answer, Reply, Rows, Subject } from "../subjects/subject.js";

/** A broken law, or a broken rule of the protocol. */
export interface Finding extends Violation {
  readonly law: string;
  readonly cause?: string;
  readonly stderr?: string;
}

/** How one case went. A law that has no outcome was not decided. */
export interface Judged {
  readonly outcomes: Readonly<Record<string, Outcome>>;
  readonly findings: readonly Finding[];
}

export function rowsOf(sample: Case): Rows {
  return "rows" in sample ? sample.rows : toRows(sample.matrix);
}

/** The laws' verdict on an answer. The tolerance applies only if it is in floating point. */
export function judgeAnswer(
  matrix: BalancedMatrix,
  answer: Answer,
  options: VerifyOptions,
): Judged {
  const { terms, floatingPoint, misshapen } = answer;
  const tolerance = floatingPoint ? options.tolerance : 0;
  const { outcomes, failures } = verify(matrix, terms, { ...options, tolerance, proved: "never" });
  const findings = failures.map((failure) =>
    failure.law === "permutation" && misshapen ? { ...failure, ...misshapen } : failure,
  );
  return { outcomes, findings };
}

/** Judges a reply by the protocol's rules and, if it has an answer, by the laws. */
export function judge(
  sample: Case,
  reply: Reply,
  rules: Subject["rules"],
  options: VerifyOptions,
): Judged {
  if ("rows" in sample) return judgeRefusal(sample, reply);
  const { answer, faults } = reply;
  const bounds = () => optimumOf(sample, options.as);
  const laws = answer && judgeAnswer(sample.matrix, answer, { ...options, optimum: bounds });
  const outcomes = { ...laws?.outcomes };
  if (answer || faults[0].law === "error") for (const rule of rules) outcomes[rule] = "passed";
  for (const { law } of faults) outcomes[law] = "failed";
  return { outcomes, findings: [...faults, ...(laws?.findings ?? [])] };
}

function judgeRefusal({ defect }: InvalidCase, { answer, faults: [fault] }: Reply): Judged {
  const law = "invalid-input";
  if (fault?.law === "error") return { outcomes: { [law]: "passed" }, findings: [] };
  const message = answer
    ? `a matrix ${defect} was accepted`
    : `a matrix ${defect} was not refused with an error: ${fault.message}`;
  return { outcomes: { [law]: "failed" }, findings: [{ law, message, stderr: fault?.stderr }] };
}

/** An audit has hundreds of cases, so each gets a small search, and a large one gets none. */
const SEARCHED_NONZEROS = 25;
const SEARCH_WORK = 3000;

const known = new WeakMap<ValidCase, OptimumBounds>();

/** Bounds on a case's optimum. They are worth a long search only if the library claims to meet it. */
export function optimumOf(sample: ValidCase, kind: Kind = "valid"): OptimumBounds {
  const { matrix } = sample;
  const search = (): OptimumBounds => {
    if (kind === "optimal") return optimumWithinReach(matrix, kind);
    if (matrix.columns.length > SEARCHED_NONZEROS) return { lowerBound: lowerBound(matrix) };
    return optimum(matrix, { maxWork: SEARCH_WORK });
  };
  const bounds = sample.optimum ?? known.get(sample) ?? search();
  known.set(sample, bounds);
  return bounds;
}
