/** A unit of work is this many visits to an entry, which take a few microseconds. */
const VISITS_PER_UNIT = 200;

/** The clock is read once in this many visits. */
const CLOCK_INTERVAL = 20_000;

/** What a search may still spend, in time and in deterministic work. */
export class Budget {
  /** The visits to entries so far. */
  spent = 0;
  private readonly start = performance.now();
  private deadline: number;
  private maxVisits: number;
  private nextReading = 0;
  private late = false;

  constructor(seconds: number, maxWork: number) {
    this.deadline = this.start + 1000 * seconds;
    this.maxVisits = maxWork * VISITS_PER_UNIT;
  }

  spend(visits: number): void {
    this.spent += visits;
  }

  /** Holds back as much again as has been spent, for work that must follow the search. */
  reserveAsMuchAgain(): void {
    this.deadline -= performance.now() - this.start;
    this.maxVisits -= this.spent;
  }

  get exhausted(): boolean {
    if (this.spent >= this.nextReading) {
      this.nextReading = this.spent + CLOCK_INTERVAL;
      this.late = performance.now() >= this.deadline;
    }
    return this.late || this.spent >= this.maxVisits;
  }
}
