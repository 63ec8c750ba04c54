import { minus } from "../kernel/amounts.js";
import { inUnitsOf, type WholeTerm } from "../kernel/greedy.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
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
    this.terms = inUnitsOf(this.matrix, largestFirst);
    this.onImprove?.(this.terms);
    return true;
  }
}
