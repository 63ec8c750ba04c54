import { balancedMatrix, placeOf } from "../matrix/balanced-matrix.js";
import { Budget } from "../core/budget.js";
import { type Numeric, readable, toExact } from "../core/exact.js";
import { at, InputError } from "../core/input-error.js";
import { doublyStochastic } from "../matrix/transforms.js";
import { validCases } from "./cases/all-cases.js";
import { type Case, orderOf } from "./cases/case.js";
import { invalidCases } from "./cases/invalid-cases.js";
import { type Evidence, Investigator } from "./investigator.js";
import { judge, type Judged, optimumOf, rowsOf } from "./judge.js";
import { type AuditOptions, type Settings, settingsOf } from "./options.js";
import { Pacer } from "./pacer.js";
import type { ReplayWriter } from "./replay.js";
import type { AuditFailure, AuditReport } from "./report.js";
import type { Subject } from "../subjects/subject.js";
import { NO_TERM_COUNTS, requirements, tallyOf, withTermCount } from "./tally.js";

/** Each of these costs a wait or a restart, and further ones would tell little more. */
const MOST_HANGS = 8;
const MOST_BREAKDOWNS = 25;

/** Audits a function or a process: sends the cases, and then shrinks what failed. */
export async function runAudit(
  subject: Subject,
  options: AuditOptions,
  writeReplay: ReplayWriter,
): Promise<AuditReport> {
  const settings = settingsOf(options);
  const budget = new Budget(settings);
  const cases = casesOf(settings);
  const pacer = new Pacer(subject, settings.timeout);
  try {
    const { outcomes, evidence, termCounts, stopped } = await send(
      cases,
      subject,
      pacer,
      settings,
      budget,
    );
    const laws = requirements(subject, settings).map((law) => tallyOf(law, cases, outcomes));
    const investigator = new Investigator(subject, pacer, settings, writeReplay);
    const failures: AuditFailure[] = [];
    for (const { law } of laws) {
      const found = evidence.get(law);
      if (!found) continue;
      budget.report(outcomes.length, cases.length, `shrinking ${law}`);
      failures.push(await investigator.failureOf(found, found.sample === cases[0], budget));
    }
    return {
      passed: failures.length === 0,
      subject: subject.name,
      as: settings.as,
      tolerance: readable(settings.tolerance),
      seed: settings.seed,
      cases: outcomes.length,
      maxOrder: cases
        .slice(0, outcomes.length)
        .map(orderOf)
        .reduce((a, b) => Math.max(a, b)),
      stopped,
      laws,
      failures,
      termCounts,
    };
  } finally {
    await subject.close();
  }
}

function casesOf({ matrix, strictInput, seed, cases, maxOrder }: Settings): Case[] {
  if (matrix === undefined) {
    return [...validCases(seed, cases, maxOrder), ...(strictInput ? invalidCases(maxOrder) : [])];
  }
  const described = { name: "given", catches: "" };
  try {
    return [{ ...described, matrix: doublyStochastic(balancedMatrix(matrix)) }];
  } catch (error) {
    const table = Array.isArray(matrix) && matrix.every((row) => Array.isArray(row));
    if (!(strictInput && table && error instanceof InputError)) throw error;
    const rows = matrix.map((values: readonly Numeric[], row) =>
      values.map((value, column) => at(placeOf(row, column), () => toExact(value))),
    );
    return [{ ...described, rows, defect: `that is invalid (${error.message})` }];
  }
}

/** Sends the cases in turn. They come smallest first, so the first evidence is the best. */
async function send(
  cases: readonly Case[],
  { rules }: Subject,
  pacer: Pacer,
  { as, tolerance }: Settings,
  budget: Budget,
) {
  const outcomes: Judged["outcomes"][] = [];
  const evidence = new Map<string, Evidence>();
  let termCounts = NO_TERM_COUNTS;
  let stopped: string | undefined;
  for (const [done, sample] of cases.entries()) {
    stopped = done > 0 ? reasonToStop(pacer, budget) : undefined;
    if (stopped) break;
    budget.report(done, cases.length, `order ${orderOf(sample)}`);
    const reply = await pacer.ask(rowsOf(sample), pacer.hangs > 0);
    const judged = judge(sample, reply, rules, { as, tolerance });
    outcomes.push(judged.outcomes);
    for (const finding of judged.findings) {
      if (!evidence.has(finding.law)) evidence.set(finding.law, { sample, reply, finding });
    }
    const { reconstruction, positive } = judged.outcomes;
    if (
      "matrix" in sample &&
      reply.answer &&
      reconstruction === "passed" &&
      positive === "passed"
    ) {
      const { length } = reply.answer.terms;
      termCounts = withTermCount(termCounts, sample.matrix, length, optimumOf(sample, as));
    }
  }
  return { outcomes, evidence, termCounts, stopped };
}

function reasonToStop(pacer: Pacer, budget: Budget): string | undefined {
  if (!pacer.responsive && (pacer.hangs > 0 || pacer.breakdowns >= 3)) {
    return "the library gave no usable reply";
  }
  if (pacer.hangs >= MOST_HANGS) return `the library hung ${MOST_HANGS} times`;
  if (pacer.breakdowns >= MOST_BREAKDOWNS) return `the library broke down ${MOST_BREAKDOWNS} times`;
  return budget.isSpent ? "the time limit was reached" : undefined;
}
