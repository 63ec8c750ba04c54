import type { Reply, Subject } from "../subjects/subject.js";
import type { Case } from "./problem.js";

const DEFAULT_TIMEOUT = 5;

/** A reply may take this many times as long as the slowest so far. */
const SLOWDOWN = 20;

/** A library that has to start first gets at most this many timeouts. */
const STARTUP = 3;

/** The least wait for a hasty request, in seconds. */
const HASTY_TIMEOUT = 0.25;

/**
 * Decides how long to wait for each reply. Once a library is known to hang, further requests are
 * *hasty*: they wait only a little longer than its replies have taken, which bounds the time that
 * shrinking a hang takes. A hang that is reported has always had the whole timeout.
 */
export class Pacer {
  /** How many requests have timed out. */
  hangs = 0;
  /** How many requests have ended in a crash, a hang, a flood or a malformed reply. */
  breakdowns = 0;

  private slowest = 0;
  private startup = Infinity;
  private firstAnswered?: Case;

  constructor(
    private readonly subject: Subject,
    private readonly timeout?: number,
  ) {}

  /** Whether any request has had an answer or a refusal. */
  get responsive(): boolean {
    return this.firstAnswered !== undefined;
  }

  async ask(sample: Case, hasty: boolean): Promise<Reply> {
    const { subject } = this;
    const full = this.timeout ?? Math.max(DEFAULT_TIMEOUT, SLOWDOWN * this.slowest);
    const withStart = Math.min(STARTUP * full, full + SLOWDOWN * this.startup);
    const send = (each: Case, seconds: number) =>
      subject.ask(each.rows, seconds * sizeOf(each), hasty, each.task);
    // A short wait must not have to cover the library's start.
    if (hasty && subject.cold && this.firstAnswered) await send(this.firstAnswered, withStart);
    const { cold } = subject;
    const short = Math.min(full, Math.max(HASTY_TIMEOUT, SLOWDOWN * this.slowest));
    const start = performance.now();
    const reply = await send(sample, cold ? withStart : hasty ? short : full);
    if (reply.answer || reply.unsupported || reply.faults[0].law === "error") {
      this.firstAnswered ??= sample;
      const seconds = (performance.now() - start) / 1000 / sizeOf(sample);
      if (cold) this.startup = seconds;
      else this.slowest = Math.max(this.slowest, seconds);
    } else {
      this.breakdowns++;
      if (reply.faults[0].law === "hang") this.hangs++;
    }
    return reply;
  }

  /** Sends a matrix to a library that is started afresh, and waits the whole timeout. */
  async askAlone(sample: Case): Promise<Reply> {
    await this.subject.close();
    return this.ask(sample, false);
  }
}

/** How many ordinary requests a case counts for. A request for many draws takes longer. */
function sizeOf({ task }: Case): number {
  return Math.max(1, (task?.draws ?? 0) / 500);
}
