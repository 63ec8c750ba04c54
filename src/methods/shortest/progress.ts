import { minus } from "../kernel/amounts.js";
import { inUnitsOf, type WholeTerm } from "../kernel/greedy.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { addsUpTo } from "./confirm.js";

/** The shortest decomposition so far. Nothing becomes it without being checked exactly. */
export class Progress {
  /** Its terms, largest first; none before the first offer. */
  best: Term[] = [];

  constructor(
    private readonly matrix: BalancedMatrix,
    private readonly enough: number,
    private readonly onImprove?: (terms: Term[]) => void,
  ) {}

  get isDone(): boolean {
    return this.best.length <= this.enough;
  }

  /** Keeps the terms if they are the fewest yet, and says whether they were. */
  offer(terms: readonly WholeTerm[]): boolean {
    if (this.best.length > 0 && terms.length >= this.best.length) return false;
    if (!addsUpTo(this.matrix, terms)) throw new Error("shortest found terms that don't add up");
    const largestFirst = terms.toSorted((a, b) => Number(minus(b.amount, a.amount)));
    this.best = inUnitsOf(this.matrix, largestFirst);
    this.onImprove?.(this.best);
    return true;
  }
}
