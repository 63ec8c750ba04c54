import { Shrinker } from "../arbitraries/shrink/shrinker.js";
import type { Budget } from "../core/budget.js";
import { doublyStochastic } from "../matrix/transforms.js";
import { termsToJson } from "../matrix/decomposition.js";
import { exactText } from "../core/exact.js";
import { type Case, orderOf } from "./cases/case.js";
import { type Finding, judge, rowsOf } from "./judge.js";
import { likelyCause } from "./likely-cause.js";
import type { Settings } from "./options.js";
import type { Pacer } from "./pacer.js";
import { replayOptions, type ReplayWriter } from "./replay.js";
import type { AuditFailure } from "./report.js";
import { protocolRules, type Reply, type Subject } from "../subjects/subject.js";

/** A case on which a law was broken. */
export interface Evidence {
  readonly sample: Case;
  readonly reply: Reply;
  readonly finding: Finding;
}

/** What shrinking one violation may cost. Only a slow or hanging library comes near either. */
const SHRINK_SECONDS = 20;
const SHRINK_HANGS = 20;

/** Turns the evidence against a law into a failure: shrunk, confirmed, explained and replayable. */
export class Investigator {
  /** One fault often breaks several laws, and their shrinking then tries the same matrices. */
  private readonly replies = new Map<string, Reply>();

  constructor(
    private readonly subject: Subject,
    private readonly pacer: Pacer,
    private readonly settings: Settings,
    private readonly writeReplay: ReplayWriter,
  ) {}

  /** `first` says that the case was the library's first, and so is known to fail alone. */
  async failureOf(original: Evidence, first: boolean, budget: Budget): Promise<AuditFailure> {
    if (first) return this.describe(original, original, true);
    const shrunk = await this.shrink(original, budget);
    for (const { sample, finding } of new Set([shrunk, original])) {
      const again = this.examine(sample, await this.pacer.askAlone(rowsOf(sample)), finding.law);
      if (again) return this.describe(again, original, true);
    }
    // Of the hangs, only the original one had the whole timeout.
    const timedOut = shrunk.finding.law === "hang";
    return this.describe(timedOut ? original : shrunk, original, false);
  }

  private examine(sample: Case, reply: Reply, law: string): Evidence | undefined {
    const { as, tolerance } = this.settings;
    const only = law in protocolRules ? [] : [law];
    const { findings } = judge(sample, reply, this.subject.rules, { as, tolerance, only });
    const finding = findings.find((each) => each.law === law);
    return finding && { sample, reply, finding };
  }

  private async shrink(original: Evidence, budget: Budget): Promise<Evidence> {
    const { pacer, replies } = this;
    const { sample, finding } = original;
    if ("rows" in sample || !pacer.responsive) return original;
    const shrinker = new Shrinker(sample.matrix, { seed: this.settings.seed, censusSize: 300 });
    const mostHangs = pacer.hangs + SHRINK_HANGS;
    let smallest = original;
    for (const { matrix } of budget.stage({ timeLimit: SHRINK_SECONDS }).take(shrinker.steps())) {
      const trial = {
        name: sample.name,
        catches: sample.catches,
        matrix: doublyStochastic(matrix),
      };
      const key = `${matrix.columns.join()};${matrix.multiples.join()}`;
      const reply = replies.get(key) ?? (await pacer.ask(rowsOf(trial), pacer.hangs > 0));
      if (matrix.order * (reply.answer?.terms.length ?? 0) <= 4096) replies.set(key, reply);
      const evidence = this.examine(trial, reply, finding.law);
      if (evidence) [smallest, shrinker.best] = [evidence, matrix];
      if (pacer.hangs >= mostHangs) break;
    }
    return smallest;
  }

  private describe(shown: Evidence, original: Evidence, failsAlone: boolean): AuditFailure {
    const { sample, reply, finding } = shown;
    const { answer } = reply;
    const guess = () =>
      answer && "matrix" in sample && !(finding.law in protocolRules)
        ? likelyCause(sample.matrix, answer, finding.law, this.settings)
        : undefined;
    return {
      ...finding,
      cause: finding.cause ?? guess(),
      matrix: rowsOf(sample).map((row) => row.map(exactText)),
      terms: answer && termsToJson(answer.terms),
      floatingPoint: answer?.floatingPoint,
      origin: { name: original.sample.name, order: orderOf(original.sample) },
      failsAlone,
      replay: this.writeReplay(replayOptions(this.settings, failsAlone ? sample : undefined)),
    };
  }
}
