/** Ends a search that has used up its budget, or has met a case beyond its reach. */
export class GaveUp extends Error {}

const WORK_BETWEEN_CLOCK_READINGS = 500;

/** Meters a search by its work, which is the same on every machine, and by the clock. */
export class Budget {
  /** The work done so far, at a microsecond or two a unit. */
  spent = 0;
  private nextReading = 0;
  private readonly deadline: number;

  constructor(
    private maxWork = Infinity,
    seconds = Infinity,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get workLeft(): number {
    return Math.max(0, this.maxWork - this.spent);
  }

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Counts work, and throws {@link GaveUp} past either limit. */
  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.maxWork) throw new GaveUp();
    if (this.spent < this.nextReading) return;
    if (performance.now() >= this.deadline) throw new GaveUp();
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
}
