import { minus } from "../kernel/amounts.js";
import { inUnitsOf, type WholeTerm } from "../kernel/greedy.js";
import { type BalancedMatrix, isZero } from "../../matrix/balanced-matrix.js";
import { subtract, type Term } from "../../matrix/decomposition.js";
import { addsUpTo } from "./confirm.js";

/** The shortest decomposition so far. Every candidate is checked exactly before it is kept. */
export class Incumbent {
  /** Its terms, largest first. There are none before the first offer. */
  terms: Term[] = [];

  constructor(
    private readonly matrix: BalancedMatrix,
    private readonly enough: number,
    private readonly onImprove?: (terms: Term[]) => void,
  ) {}

  get isShortEnough(): boolean {
    return this.terms.length <= this.enough;
  }

  /** Keeps the terms if they are the fewest yet, and says whether they were. */
  offer(terms: readonly WholeTerm[]): boolean {
    if (this.terms.length > 0 && terms.length >= this.terms.length) return false;
    if (!addsUpTo(this.matrix, terms)) throw new Error("shortest found terms that don't add up");
    const largestFirst = terms.toSorted((a, b) => Number(minus(b.amount, a.amount)));
    this.keep(inUnitsOf(this.matrix, largestFirst));
    return true;
  }

  /** The same for terms whose coefficients need not be whole units. */
  offerFractions(terms: readonly Term[]): void {
    if (terms.length >= this.terms.length) return;
    // A term that does not fit makes `subtract` throw.
    const left = terms.reduce((residual, term) => subtract(residual, term), this.matrix);
    if (!isZero(left)) throw new Error("shortest found terms that don't add up");
    this.keep(terms.toSorted((a, b) => b.coefficient.compare(a.coefficient)));
  }

  private keep(terms: Term[]): void {
    this.terms = terms;
    this.onImprove?.(terms);
  }
}
