/** Ends a search that has used up its budget, or has met a case beyond its reach. */
export class GaveUp extends Error {}

const WORK_BETWEEN_CLOCK_READINGS = 500;

/** Meters a search by its work, which is the same on every machine, and by the clock. */
export class Budget {
  private spent = 0;
  private nextReading = 0;

  /** `deadline` is a reading of `performance.now()`. */
  constructor(
    private readonly maxWork = Infinity,
    private readonly deadline = Infinity,
  ) {}

  static of({ maxWork, timeLimit }: { maxWork?: number; timeLimit?: number }): Budget {
    return new Budget(maxWork, performance.now() + 1000 * (timeLimit ?? Infinity));
  }

  get workLeft(): number {
    return Math.max(0, this.maxWork - this.spent);
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Counts work, at about a microsecond a unit, and throws {@link GaveUp} past either limit. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.maxWork) throw new GaveUp();
    if (this.spent < this.nextReading) return;
    if (performance.now() >= this.deadline) throw new GaveUp();
    this.nextReading = this.spent + WORK_BETWEEN_CLOCK_READINGS;
  }

  /** Sets aside at most `work` units for one stage of a search. */
  take(work: number): Budget {
    const taken = Math.min(work, this.workLeft);
    if (taken < Infinity) this.spent += taken;
    return new Budget(taken, this.deadline);
  }
}

/** The result of a search, or `undefined` if it gave up. */
export function attempt<T>(search: () => T): T | undefined {
  try {
    return search();
  } catch (error) {
    if (error instanceof GaveUp) return undefined;
    throw error;
  }
}
