/**
 * The one way to limit work, to stop it early and to report on it. A long computation is handed a
 * {@link Budget}. It calls `spend` where it can be abandoned at any point, or asks `isSpent`
 * between steps where it has a partial result to keep.
 */
import { InputError } from "./input-error.js";

/** How far a long computation has come. */
export interface Progress {
  /** The steps that are finished. */
  readonly done: number;
  /** The steps in all. */
  readonly total: number;
  /** What is being done, in a few words. */
  readonly status: string;
}

/** What ends a computation early, and who hears how far it has come. */
export interface Limits {
  /** Units of work, which are the same on every machine and take a few µs. Default: no limit. */
  readonly maxWork?: number;
  /** Seconds from now. Default: no limit. */
  readonly timeLimit?: number;
  /** Ends the computation when it aborts. Default: none. */
  readonly signal?: AbortSignal;
  /** Called as the computation advances. Default: none. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Ends a search that has used up its budget, or has met a case beyond its reach. */
export class GaveUp extends Error {}

const WORK_BETWEEN_CLOCK_READINGS = 500;

/** Meters a computation by its work and by the clock, and passes on its progress. */
export class Budget {
  /** The work done so far. */
  spent = 0;
  private maxWork: number;
  private nextReading = 0;
  private readonly deadline: number;

  constructor(private readonly limits: Limits = {}) {
    this.maxWork = limits.maxWork ?? Infinity;
    this.deadline = performance.now() + 1000 * (limits.timeLimit ?? Infinity);
  }

  /** The budget for a user's limits. A user who sets neither limit gets `defaultSeconds`. */
  static of(limits: Pick<Limits, "maxWork" | "timeLimit">, defaultSeconds: number): Budget {
    const { maxWork, timeLimit = maxWork === undefined ? defaultSeconds : Infinity } = limits;
    for (const [name, value] of Object.entries({ timeLimit, maxWork })) {
      if (value === undefined || (typeof value === "number" && value >= 0)) continue;
      throw new InputError(`${name} must be a number that is not negative, not ${String(value)}`);
    }
    return new Budget({ maxWork, timeLimit });
  }

  get workLeft(): number {
    return Math.max(0, this.maxWork - this.spent);
  }

  /** The time that remains, which is none once the signal has aborted. */
  get secondsLeft(): number {
    if (this.limits.signal?.aborted) return 0;
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Whether the work or the time is used up, or the signal has aborted. */
  get isSpent(): boolean {
    return this.workLeft === 0 || this.secondsLeft === 0;
  }

  /** Counts work, and throws {@link GaveUp} past any limit. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.maxWork) throw new GaveUp();
    if (this.spent < this.nextReading) return;
    if (this.secondsLeft === 0) throw new GaveUp();
    this.nextReading = this.spent + WORK_BETWEEN_CLOCK_READINGS;
  }

  /** Runs a search with at most `work` more units. Returns `undefined` if it gives up. */
  attempt<T>(search: () => T, work = Infinity): T | undefined {
    const { maxWork } = this;
    this.maxWork = Math.min(maxWork, this.spent + work);
    try {
      return search();
    } catch (error) {
      if (error instanceof GaveUp) return undefined;
      throw error;
    } finally {
      this.maxWork = maxWork;
    }
  }

  /** A budget for one stage. It counts its own work, and ends no later than this one does. */
  stage({ maxWork, timeLimit = Infinity }: Pick<Limits, "maxWork" | "timeLimit">): Budget {
    return new Budget({
      ...this.limits,
      maxWork,
      timeLimit: Math.min(timeLimit, this.secondsLeft),
    });
  }

  /** Yields items at one unit of work each, and ends quietly when the budget does. */
  *take<T>(items: Iterable<T>): Generator<T, void> {
    for (const item of items) {
      if (this.isSpent) return;
      this.spent++;
      yield item;
    }
  }

  /** Waits for a promise, but gives `undefined` as soon as the signal aborts. */
  race<T>(promise: Promise<T>): Promise<T | undefined> {
    const { signal } = this.limits;
    return new Promise((resolve, reject) => {
      const stop = () => resolve(undefined);
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop);
      promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
    });
  }

  /** Tells whoever is watching how far the computation has come. */
  report(done: number, total: number, status: string): void {
    this.limits.onProgress?.({ done, total, status });
  }
}
