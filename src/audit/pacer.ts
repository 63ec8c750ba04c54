import type { Reply, Rows, Subject } from "../subjects/subject.js";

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
  private firstAnswered?: Rows;

  constructor(
    private readonly subject: Subject,
    private readonly timeout?: number,
  ) {}

  /** Whether any request has had an answer or a refusal. */
  get responsive(): boolean {
    return this.firstAnswered !== undefined;
  }

  async ask(rows: Rows, hasty: boolean): Promise<Reply> {
    const { subject } = this;
    const full = this.timeout ?? Math.max(DEFAULT_TIMEOUT, SLOWDOWN * this.slowest);
    const withStart = Math.min(STARTUP * full, full + SLOWDOWN * this.startup);
    // A short wait must not have to cover the library's start.
    if (hasty && subject.cold && this.firstAnswered) {
      await subject.ask(this.firstAnswered, withStart, true);
    }
    const { cold } = subject;
    const short = Math.min(full, Math.max(HASTY_TIMEOUT, SLOWDOWN * this.slowest));
    const start = performance.now();
    const reply = await subject.ask(rows, cold ? withStart : hasty ? short : full, hasty);
    if (reply.answer || reply.faults[0].law === "error") {
      this.firstAnswered ??= rows;
      const seconds = (performance.now() - start) / 1000;
      if (cold) this.startup = seconds;
      else this.slowest = Math.max(this.slowest, seconds);
    } else {
      this.breakdowns++;
      if (reply.faults[0].law === "hang") this.hangs++;
    }
    return reply;
  }

  /** Sends a matrix to a library that is started afresh, and waits the whole timeout. */
  async askAlone(rows: Rows): Promise<Reply> {
    await this.subject.close();
    return this.ask(rows, false);
  }
}
