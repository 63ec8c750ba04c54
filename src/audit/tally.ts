import type Fraction from "fraction.js";
import { commonDenominator, exactText } from "../core/exact.js";
import type { Outcome } from "../laws/law.js";
import { type Case, orderOf, type Requirement } from "./problem.js";
import type { Covered, LawTally, TermCounts } from "./report.js";
import type { Trial } from "./session.js";

/** A report lists no more distinct reasons or forms than this, as a library may vary its words. */
const MOST_LISTED = 3;

/** Counts what an audit has seen, case by case, so that a long audit need not keep its trials. */
export class Tally {
  /** The cases that were sent. */
  cases = 0;
  /** Those of them that the library was meant to answer. */
  valid = 0;
  /** Those of the valid ones that it declined, and those whose main claim was not decided. */
  declined = 0;
  open = 0;
  maxOrder = 0;
  termCounts: TermCounts = { cases: 0, atOptimum: 0, terms: 0, optimum: 0 };
  /** The library's first few reasons for declining. */
  readonly reasons = new Set<string>();
  /** Whether any case of each class that was sent has been answered. */
  readonly classes = new Map<string, boolean>();

  private readonly outcomes = new Map<string, number>();
  private readonly planned = { valid: 0, invalid: 0 };
  private readonly forms = new Set<string>();
  private readonly orders = new Set<number>();
  private padded = 0;
  private inIntegerUnits = 0;
  private answered = 0;
  private smallestEntry?: Fraction;
  private largestDenominator = 0n;

  /** Counts a case that was never sent, which leaves each of its laws undecided. */
  addUnsent(sample: Case): void {
    this.planned[sample.defect ? "invalid" : "valid"]++;
  }

  add(trial: Trial): void {
    const { sample, reply, declined, open } = trial;
    this.addUnsent(sample);
    this.cases++;
    this.maxOrder = Math.max(this.maxOrder, orderOf(sample));
    for (const key of Object.entries(trial.outcomes).map((entry) => entry.join())) {
      this.outcomes.set(key, (this.outcomes.get(key) ?? 0) + 1);
    }
    if (sample.defect) return;
    this.valid++;
    if (open) this.open++;
    if (declined) this.declined++;
    if (declined && this.reasons.size < MOST_LISTED) this.reasons.add(declined);
    const { matrixClass } = sample;
    if (matrixClass) this.classes.set(matrixClass, this.classes.get(matrixClass) || !!reply.answer);
    if (!reply.answer) return;
    const { form, padding, integerUnits, terms } = reply.answer;
    if (terms.length > 0 && this.forms.size < MOST_LISTED) this.forms.add(form);
    if (padding > 0) this.padded++;
    if (integerUnits) this.inIntegerUnits++;
    if (!open) this.cover(sample);
    if (trial.optimum)
      this.compare(sample, terms.filter((term) => term.coefficient.n > 0n).length, trial.optimum);
  }

  /** A law's outcomes over the cases that concern it. */
  of({ law, statement }: Requirement): LawTally {
    const count = (outcome: Outcome) => this.outcomes.get(`${law},${outcome}`) ?? 0;
    const [passed, failed, inapplicable] = [
      count("passed"),
      count("failed"),
      count("inapplicable"),
    ];
    const concerned = this.planned[law === "invalid-input" ? "invalid" : "valid"];
    return {
      law,
      statement,
      passed,
      failed,
      undecided: concerned - passed - failed - inapplicable,
      inapplicable,
    };
  }

  /** The range of the cases whose answers were judged. */
  get covered(): Omit<Covered, "leftOut"> {
    return {
      cases: this.answered,
      orders: [...this.orders].sort((a, b) => a - b),
      smallestEntry: this.smallestEntry && exactText(this.smallestEntry),
      largestDenominator: this.answered > 0 ? String(this.largestDenominator) : undefined,
      classes: [...this.classes]
        .filter(([, answered]) => answered)
        .map(([name]) => name)
        .sort(),
    };
  }

  /** The ways of answering that were seen, none of which is a fault. */
  get notes(): string[] {
    const some = (count: number) => (count === 1 ? "1 answer was" : `${count} answers were`);
    return [
      ...[...this.forms].map((form) => `Answers were read as ${form}.`),
      this.padded > 0 &&
        `${some(this.padded)} padded with terms of weight zero, which were left out.`,
      this.inIntegerUnits > 0 &&
        `${some(this.inIntegerUnits)} in integer units, and scaled to the matrix that was sent.`,
    ].filter((note) => note !== false);
  }

  private cover(sample: Case): void {
    const { rows } = sample;
    this.answered++;
    this.orders.add(orderOf(sample));
    const entries = rows.flatMap((row) => row.filter((value) => value.n > 0n && value.s > 0n));
    for (const value of entries) if (!this.smallestEntry?.lte(value)) this.smallestEntry = value;
    const denominator = commonDenominator(entries);
    if (denominator > this.largestDenominator) this.largestDenominator = denominator;
  }

  private compare({ rows }: Case, terms: number, optimum: number): void {
    // Fewer terms than the optimum means that an entry within the tolerance was left out.
    if (terms < optimum) return;
    const counts = this.termCounts;
    const record = counts.worst ?? { terms: 1, optimum: 1 };
    const worse = terms * record.optimum > record.terms * optimum;
    this.termCounts = {
      cases: counts.cases + 1,
      atOptimum: counts.atOptimum + (terms === optimum ? 1 : 0),
      terms: counts.terms + terms,
      optimum: counts.optimum + optimum,
      worst: worse
        ? { terms, optimum, matrix: rows.map((row) => row.map(exactText)) }
        : counts.worst,
    };
  }
}
