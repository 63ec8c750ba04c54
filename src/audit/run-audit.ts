import { Budget } from "../core/budget.js";
import { readable } from "../core/exact.js";
import { protocolRules, type Subject } from "../subjects/subject.js";
import { balancedProblem } from "./balanced-problem.js";
import { Findings } from "./findings.js";
import { type AuditOptions, type Settings, settingsOf } from "./options.js";
import type { AuditedProblem, Case, Requirement } from "./problem.js";
import { pairAudit } from "./problems/pair-audit.js";
import { SamplerAudit } from "./problems/sampler-audit.js";
import type { ReplayWriter } from "./replay.js";
import type { AuditReport } from "./report.js";
import { Session } from "./session.js";
import { doubtsAbout, notJudged } from "./verdict.js";

/** Audits a function or a process: sends the cases, and then shrinks and explains what failed. */
export async function runAudit(
  subject: Subject,
  options: AuditOptions,
  writer: ReplayWriter,
): Promise<AuditReport> {
  const settings = settingsOf(options);
  const problem = problemOf(settings);
  const required = requirements(subject, settings);
  const session = new Session(problem, subject, new Budget(settings), settings.timeout);
  try {
    const results = await session.sendAll(settings);
    const found = new Findings(
      session,
      required.map(({ law }) => law),
      writer,
    );
    await found.collect(results);
    const { tally } = results;
    const failed = found.findings.length > 0;
    const doubts = failed ? [] : [...found.doubts, ...doubtsAbout(results)];
    const verdict = failed ? "failed" : doubts.length > 0 ? "inconclusive" : "passed";
    return {
      verdict,
      passed: verdict === "passed",
      doubts,
      subject: subject.name,
      problem: settings.problem,
      as: options.as ?? settings.as,
      tolerance: readable(settings.tolerance),
      seed: settings.seed,
      cases: tally.cases,
      maxOrder: tally.maxOrder,
      stopped: results.stopped,
      laws: required.map((requirement) => tally.of(requirement)),
      failures: required.flatMap(({ law }) => found.failures.get(law) ?? []),
      findings: found.findings,
      covered: {
        ...tally.covered,
        leftOut: [...notJudged(results), ...(problem.leftOut?.(settings) ?? [])],
      },
      unsupported: tally.declined,
      notes: tally.notes,
      termCounts: tally.termCounts,
      sampler: problem.samplerSummary?.(),
    };
  } finally {
    await subject.close();
  }
}

/** What a library is held to: the rules of the protocol, and then the laws of its problem. */
export function requirements({ rules }: Subject, settings: Settings): Requirement[] {
  const invalid = settings.strictInput ? (["invalid-input"] as const) : [];
  return [
    ...[...rules, ...invalid].map((law) => ({ law, statement: protocolRules[law] })),
    ...problemOf(settings).laws(settings),
  ];
}

function problemOf({ problem, sampler }: Settings): AuditedProblem<Case> {
  if (sampler) return new SamplerAudit();
  return problem === "balanced" ? balancedProblem : pairAudit;
}
