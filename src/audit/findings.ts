/**
 * Turns broken laws into findings, one for each cause. The most basic broken law leads, or
 * else the one that is broken most often. If an option
 * seems to explain it, the audit is run again with that option, and whatever then disappears belongs
 * to the finding. What is left is searched for the next cause in the same way.
 */
import { protocolRules } from "../subjects/subject.js";
import type { Diagnosis } from "./causes/diagnosis.js";
import { type Evidence, failureOf, investigate } from "./investigator.js";
import { type AuditOptions, DEFAULT_CASES, settingsOf } from "./options.js";
import type { Case } from "./problem.js";
import { replayOptions, type ReplayWriter } from "./replay.js";
import type { AuditFailure, AuditFinding } from "./report.js";
import { breachOf, type Results, type Session } from "./session.js";
import { doubtsAbout } from "./verdict.js";

/** Each trial of an option runs the audit again, though mostly on stored replies. */
const MOST_RERUNS = 6;

/** A cause, and the results with the option that declares it, if that option helped. */
interface Explanation<C extends Case> extends Partial<Diagnosis> {
  readonly rerun?: Results<C>;
}

export class Findings<C extends Case> {
  readonly findings: AuditFinding[] = [];
  /** The first failure of each law. */
  readonly failures = new Map<string, AuditFailure>();
  /** What makes the audit inconclusive if there is no finding. */
  readonly doubts: string[] = [];
  private readonly settled = new Set<string>();
  private declared: AuditOptions = {};
  private reruns = 0;

  constructor(
    private readonly session: Session<C>,
    private readonly laws: readonly string[],
    private readonly writer: ReplayWriter,
  ) {}

  async collect(results: Results<C>): Promise<void> {
    const broken = this.laws.filter(
      (law) => !this.settled.has(law) && breaking(results, law).length > 0,
    );
    const byCount = (a: string, b: string) =>
      breaking(results, b).length - breaking(results, a).length;
    const lead = broken.find(standsAlone) ?? broken.sort(byCount).at(0);
    if (!lead) return;
    const { session, writer } = this;
    const { settings, trials, tally } = results;
    for (const trial of trials) session.store(trial);
    session.budget.report(tally.cases, tally.cases, `shrinking ${lead}`);
    const evidence = await investigate(session, breaking(results, lead)[0], lead, settings);
    if (lead === "hang" && !evidence.failsAlone) {
      this.doubts.push(LATE_REPLY);
      this.settled.add(lead);
      return this.collect(results);
    }
    const { cause, options, rerun } = await this.explain(lead, evidence, results);
    const laws = rerun ? this.mendedLaws(results, rerun) : this.consequences(lead, results);
    const failure = failureOf(session, evidence, lead, settings, writer);
    const explained = { ...failure, cause: failure.cause ?? cause };
    if (!this.failures.has(lead)) this.failures.set(lead, explained);
    for (const law of laws) await this.addFailure(law, evidence, results, explained.cause);
    const isWidened =
      rerun !== undefined && Object.keys(options!).every((key) => key in this.declared);
    if (rerun) this.declared = { ...this.declared, ...options };
    else for (const law of laws) this.settled.add(law);
    // An option that has to be widened, or a cause that breaks a second rule, is still one finding.
    const last = this.findings.at(-1);
    const isRepeated = !rerun && !last?.remedy && last?.cause && last.cause === explained.cause;
    const earlier = (isWidened && last?.remedy) || isRepeated ? this.findings.pop() : undefined;
    this.findings.push({
      cause: rerun ? cause : explained.cause,
      laws: [...new Set([...(earlier?.laws ?? []), lead, ...laws])],
      failure: earlier?.failure ?? explained,
      remedy: rerun && {
        options: writer.options(this.declared),
        passes:
          rerun.trials.every((trial) => trial.breaches.length === 0) &&
          doubtsAbout(rerun).length === 0,
        clears: breaking(rerun, lead).length === 0,
        replay: writer.replay(replayOptions(rerun.settings)),
      },
    });
    return this.collect(rerun ?? results);
  }

  /** The first diagnosis that needs no option, or whose option is seen to help. */
  private async explain(
    law: string,
    evidence: Evidence<C>,
    results: Results<C>,
  ): Promise<Explanation<C>> {
    const { session } = this;
    const { settings, trials, tally } = results;
    if (!evidence.failsAlone) return {};
    for (const diagnosis of session.problem.diagnose?.(law, evidence.trial, trials, settings) ??
      []) {
      if (!diagnosis.options) return diagnosis;
      // An option that has not been tried is not named.
      if (session.budget.isSpent || ++this.reruns > MOST_RERUNS) return { cause: diagnosis.cause };
      // An audit that was limited by time alone is tried again on as many cases as it had sent.
      const cases = Math.min(settings.cases, Math.max(tally.cases, DEFAULT_CASES));
      const changed = settingsOf({ ...settings.given, cases, ...diagnosis.options });
      const rerun = await session.sendAll(
        changed,
        `trying ${this.writer.options(diagnosis.options)}`,
      );
      const left = breaking(rerun, law).length;
      const helps = diagnosis.partial ? left < breaking(results, law).length : left === 0;
      if (helps && rerun.unsent === 0) return { ...diagnosis, rerun };
    }
    return {};
  }

  private mendedLaws(before: Results<C>, after: Results<C>): string[] {
    return this.laws.filter((law) => breaking(after, law).length < breaking(before, law).length);
  }

  /** The lead, and each law that is broken mostly where the lead is. */
  private consequences(lead: string, results: Results<C>): string[] {
    return this.laws.filter((law) => {
      if (law === lead) return true;
      if (lead in protocolRules || standsAlone(law) || this.settled.has(law)) return false;
      const broken = breaking(results, law);
      return 2 * broken.filter((trial) => breachOf(trial, lead)).length > broken.length;
    });
  }

  /** A law that follows from the lead is shown on the lead's matrix, or else shrunk by itself. */
  private async addFailure(law: string, lead: Evidence<C>, results: Results<C>, cause?: string) {
    if (this.failures.has(law)) return;
    const { session, writer } = this;
    const { settings } = results;
    const [first] = breaking(results, law);
    const isShared =
      breachOf(lead.trial, law) && lead.trial.sample.rows.length <= first.sample.rows.length;
    const evidence = isShared ? lead : await investigate(session, first, law, settings);
    this.failures.set(law, { cause, ...failureOf(session, evidence, law, settings, writer) });
  }
}

const LATE_REPLY =
  "A reply did not come in time, but came when its matrix was sent again. Either the machine was " +
  "busy, or the library hangs only after earlier cases. Run the audit again with a longer timeout.";

/** The laws of assignments and demands that are of the same sorts. */
const OF_PAIRS = ["pairs", "capacity", "one-at-a-time", "chances", "demand-served"];

/** A broken rule, a misshapen term and a wrong sum are never mere consequences of another law. */
function standsAlone(law: string): boolean {
  return law in protocolRules || ["permutation", "reconstruction", ...OF_PAIRS].includes(law);
}

function breaking<C extends Case>({ trials }: Results<C>, law: string) {
  return trials.filter((trial) => breachOf(trial, law));
}
