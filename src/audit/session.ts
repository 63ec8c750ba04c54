import type { Budget } from "../core/budget.js";
import { applyConventions } from "../formats/terms/conventions.js";
import type { Outcome } from "../laws/law.js";
import type { Reply, Subject } from "../subjects/subject.js";
import type { Settings } from "./options.js";
import { Pacer } from "./pacer.js";
import type { AuditedProblem, Case, Judged } from "./problem.js";
import { Tally } from "./tally.js";

/** A case, the library's reply as it came, and the judgement of that reply. */
export interface Trial<C extends Case = Case> extends Judged {
  readonly sample: C;
  readonly reply: Reply;
  /** Why the library did not take the case, where it had the right not to. */
  readonly declined?: string;
}

/** What came of sending the cases. */
export interface Results<C extends Case = Case> {
  readonly settings: Settings;
  readonly tally: Tally;
  /** The trials of the last round. No earlier round broke a law. */
  readonly trials: readonly Trial<C>[];
  /** How many cases of the first round were never sent. */
  readonly unsent: number;
  /** Why the sending ended early, if it did. */
  readonly stopped?: string;
}

/** Each of these costs a wait or a restart, and further ones would tell little more. */
const MOST_HANGS = 8;
const MOST_BREAKDOWNS = 25;

/** The stored replies hold at most about this many indices. */
const MOST_STORED = 4_000_000;

/** One audit's dealings with a library: it sends cases, and judges the replies. */
export class Session<C extends Case> {
  readonly pacer: Pacer;
  /** Shrinking and the trial of a flag meet the same matrices many times. */
  private readonly replies = new Map<string, Reply>();
  private stored = 0;

  constructor(
    readonly problem: AuditedProblem<C>,
    readonly subject: Subject,
    readonly budget: Budget,
    timeout?: number,
  ) {
    this.pacer = new Pacer(subject, timeout);
  }

  /** Sends round after round, until one breaks a law or there is a reason to stop. */
  async sendAll(settings: Settings, status = ""): Promise<Results<C>> {
    const { hangs, breakdowns } = this.pacer;
    const tally = new Tally();
    let trials: Trial<C>[] = [];
    let total: number | undefined;
    for (const round of this.problem.rounds(settings)) {
      if (trials.some(({ breaches }) => breaches.length > 0)) {
        return { settings, tally, trials, unsent: 0, stopped: "a fault had been found" };
      }
      const isFirst = total === undefined;
      const random = round.filter((sample) => sample.matrixClass).length;
      total ??= round.length + (settings.matrix ? 0 : Math.max(0, settings.cases - random));
      trials = [];
      for (const [index, sample] of round.entries()) {
        const stopped = tally.cases > 0 && this.reasonToStop(hangs, breakdowns);
        if (stopped) {
          const unsent = isFirst ? round.slice(index) : [];
          for (const each of unsent) tally.addUnsent(each);
          return { settings, tally, trials, unsent: unsent.length, stopped };
        }
        this.budget.report(
          Math.min(tally.cases, total),
          total,
          status || `order ${sample.rows.length}`,
        );
        const reply = this.storedReply(sample) ?? (await this.ask(sample));
        trials.push(this.judge(sample, reply, settings));
        tally.add(trials[index]);
      }
    }
    return { settings, tally, trials, unsent: 0 };
  }

  /** Sends one case, unless its reply is stored, and judges it by one law. */
  async attempt(sample: C, settings: Settings, law: string): Promise<Trial<C>> {
    const reply = this.storedReply(sample) ?? (await this.ask(sample));
    this.store({ sample, reply });
    return this.judge(sample, reply, settings, [law]);
  }

  /** Sends one case to a library that is started afresh, and waits the whole timeout. */
  async attemptAlone(sample: C, settings: Settings): Promise<Trial<C>> {
    return this.judge(sample, await this.pacer.askAlone(sample), settings);
  }

  /** Keeps a reply, so that its matrix need not be sent again. */
  store({ sample, reply }: Pick<Trial<C>, "sample" | "reply">): void {
    if (this.problem.judgesOnce || this.stored > MOST_STORED) return;
    const [key, order] = [keyOf(sample), sample.rows.length];
    if (!this.replies.has(key)) this.stored += order * (order + (reply.answer?.terms.length ?? 0));
    this.replies.set(key, reply);
  }

  /** Judges a reply by the rules of the protocol and, if it has an answer, by the laws. */
  judge(sample: C, reply: Reply, settings: Settings, only?: readonly string[]): Trial<C> {
    if (sample.defect) return { sample, reply, ...judgeRefusal(sample.defect, reply) };
    const { answer, faults } = reply;
    const refused = faults[0]?.law === "error";
    const declined = sample.refusable && refused ? faults[0].message : reply.unsupported;
    const breaches = faults.filter(({ law }) => !(declined && law === "error"));
    const laws =
      answer && this.problem.judge(sample, applyConventions(answer, settings), settings, only);
    const outcomes: Record<string, Outcome> = { ...laws?.outcomes };
    if (answer || (refused && !declined))
      for (const rule of this.subject.rules) outcomes[rule] = "passed";
    for (const { law } of breaches) outcomes[law] = "failed";
    return {
      ...laws,
      sample,
      reply,
      declined,
      outcomes,
      breaches: [...breaches, ...(laws?.breaches ?? [])],
    };
  }

  private ask(sample: C): Promise<Reply> {
    return this.pacer.ask(sample, this.pacer.hangs > 0);
  }

  private storedReply(sample: C): Reply | undefined {
    return this.replies.size > 0 ? this.replies.get(keyOf(sample)) : undefined;
  }

  private reasonToStop(hangsBefore: number, breakdownsBefore: number): string | undefined {
    const { responsive, hangs, breakdowns } = this.pacer;
    if (!responsive && (hangs > 0 || breakdowns >= 3)) return "the library gave no usable reply";
    if (hangs - hangsBefore >= MOST_HANGS) return `the library hung ${MOST_HANGS} times`;
    if (breakdowns - breakdownsBefore >= MOST_BREAKDOWNS) {
      return `the library broke down ${MOST_BREAKDOWNS} times`;
    }
    return this.budget.isSpent ? "the time limit was reached" : undefined;
  }
}

/** The breach of a law in a trial, if there is one. */
export function breachOf({ breaches }: Judged, law: string) {
  return breaches.find((breach) => breach.law === law);
}

function judgeRefusal(defect: string, { answer, unsupported, faults }: Reply): Judged {
  const law = "invalid-input";
  const fault = faults.at(0);
  if (unsupported || fault?.law === "error") return { outcomes: { [law]: "passed" }, breaches: [] };
  const message = answer
    ? `a matrix ${defect} was accepted`
    : `a matrix ${defect} was not refused with an error: ${fault?.message}`;
  return { outcomes: { [law]: "failed" }, breaches: [{ law, message, stderr: fault?.stderr }] };
}

function keyOf({ rows }: Case): string {
  return rows
    .map((row) => row.map(({ s, n, d }) => (n === 0n ? "" : `${s * n}/${d}`)).join())
    .join(";");
}
