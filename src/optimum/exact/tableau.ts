import Fraction from "fraction.js";
import { type Budget, GaveUp } from "../budget.js";
import type { Candidate } from "./candidates.js";

/** Stands for a variable that must be zero: an equation's own slack, or a dropped candidate. */
const DROPPED = -1;
const LIMB_BITS = 20n;
/** After this many pivots of one repair, the least-index rule takes over, which cannot cycle. */
const GREEDY_PIVOTS = 30;

/**
 * An exact simplex tableau for "the candidates, with nonnegative weights, add up to the entries".
 * Variables are indices of candidates, and row i reads
 *
 *     divisor × basic[i] + Σ row[limbs + j] × nonbasic[j] = Σ row[l] × 2^(20 l).
 *
 * Pivots are fraction-free, and the right side is kept in limbs, so that entries of any size need
 * only machine integers. Each pivot checks that its products are exact, and gives up otherwise.
 */
export class Tableau {
  private constructor(
    private readonly rows: number[][],
    private readonly basic: number[],
    private readonly nonbasic: number[],
    private divisor: number,
    private readonly limbs: number,
    private readonly budget: Budget,
  ) {}

  /** A tableau at a vertex of the polytope of decompositions, or `undefined` if it is empty. */
  static of(entries: readonly bigint[], candidates: readonly Candidate[], budget: Budget) {
    const largest = entries.reduce((most, entry) => (entry > most ? entry : most));
    const limbs = Math.ceil(largest.toString(2).length / Number(LIMB_BITS));
    budget.spend((entries.length * (limbs + candidates.length)) / 20);
    const rows = entries.map((entry) => {
      const row: number[] = [];
      for (let limb = 0; limb < limbs; limb++, entry >>= LIMB_BITS) {
        row.push(Number(BigInt.asUintN(Number(LIMB_BITS), entry)));
      }
      for (let variable = 0; variable < candidates.length; variable++) row.push(0);
      return row;
    });
    candidates.forEach((cells, variable) => {
      for (const cell of cells) rows[cell][limbs + variable] = 1;
    });
    const slacks = rows.map(() => DROPPED);
    return new Tableau(rows, slacks, [...candidates.keys()], 1, limbs, budget).repair();
  }

  /** The dimension that the variables span. */
  get rank(): number {
    return this.rows.length;
  }

  get variables(): number[] {
    return [...this.basic, ...this.nonbasic];
  }

  /** The variables that are positive at this vertex, heaviest first. */
  support(): number[] {
    const weights = this.rows.map((row) => this.rightSide(row));
    const positive = [...weights.keys()].filter((row) => weights[row] > 0);
    return positive.sort((a, b) => weights[b] - weights[a]).map((row) => this.basic[row]);
  }

  /** The weight of a variable of the {@link support}. */
  weight(variable: number): Fraction {
    const row = this.rows[this.basic.indexOf(variable)];
    return new Fraction(this.exactRightSide(row), BigInt(this.divisor));
  }

  /** The tableau of the variables that `keep` accepts, or `undefined` if they are too few. */
  restrict(keep: (variable: number) => boolean): Tableau | undefined {
    const { limbs } = this;
    const nonbasic: number[] = [];
    const places: number[] = [];
    for (let limb = 0; limb < limbs; limb++) places.push(limb);
    for (let column = 0; column < this.nonbasic.length; column++) {
      if (!keep(this.nonbasic[column])) continue;
      nonbasic.push(this.nonbasic[column]);
      places.push(limbs + column);
    }
    this.budget.spend(1 + (this.rank * places.length) / 200);
    const rows = this.rows.map((row) => places.map((place) => row[place]));
    const basic = this.basic.map((variable) => (keep(variable) ? variable : DROPPED));
    return new Tableau(rows, basic, nonbasic, this.divisor, limbs, this.budget).repair();
  }

  /** Pivots until no basic variable is dropped or negative, or a row shows that one must be. */
  private repair(): this | undefined {
    const { rows, basic, nonbasic, limbs } = this;
    for (let pivots = 0; ; pivots++) {
      const greedy = pivots < GREEDY_PIVOTS;
      let leaving = -1;
      let worst = -1;
      for (let row = 0; row < rows.length; row++) {
        const value = this.rightSide(rows[row]);
        if (basic[row] !== DROPPED && value >= 0) continue;
        const urgency = greedy ? Math.abs(value) : 1 / (2 + basic[row]);
        if (urgency > worst) [leaving, worst] = [row, urgency];
      }
      if (leaving < 0) return this;
      const row = rows[leaving];
      const sign = Math.sign(this.rightSide(row));
      let entering = -1;
      let best = 0;
      for (let column = 0; column < nonbasic.length; column++) {
        const pull = sign === 0 ? Math.abs(row[limbs + column]) : sign * row[limbs + column];
        if (pull <= 0) continue;
        const merit = greedy ? pull : 1 / (1 + nonbasic[column]);
        if (merit > best) [entering, best] = [column, merit];
      }
      if (entering >= 0) this.pivot(leaving, entering);
      else if (sign !== 0) return undefined;
      else {
        // The row says 0 = 0.
        removeAt(rows, leaving);
        removeAt(basic, leaving);
      }
    }
  }

  private pivot(leaving: number, entering: number): void {
    const { rows, basic, nonbasic, divisor } = this;
    const place = this.limbs + entering;
    const source = rows[leaving];
    const width = source.length;
    this.budget.spend((rows.length * width) / 200);
    // The leaving variable takes over the column of the entering one.
    let pivot = source[place];
    source[place] = divisor;
    if (pivot < 0) {
      pivot = -pivot;
      for (let j = 0; j < width; j++) source[j] = 0 - source[j];
    }
    for (const row of rows) {
      const factor = row[place];
      if (row === source || (factor === 0 && pivot === divisor)) continue;
      row[place] = 0;
      for (let j = 0; j < width; j++) {
        const kept = row[j] * pivot;
        const taken = source[j] * factor;
        if (Math.abs(kept) + Math.abs(taken) > Number.MAX_SAFE_INTEGER) throw new GaveUp();
        row[j] = (kept - taken) / divisor;
      }
    }
    this.divisor = pivot;
    const left = basic[leaving];
    basic[leaving] = nonbasic[entering];
    nonbasic[entering] = left;
    if (left !== DROPPED) return;
    removeAt(nonbasic, entering);
    for (const row of rows) removeAt(row, place);
  }

  /** The sign is exact. The size may be rounded, and only guides choices. */
  private rightSide(row: readonly number[]): number {
    return this.limbs === 1 ? row[0] : Number(this.exactRightSide(row));
  }

  private exactRightSide(row: readonly number[]): bigint {
    let total = 0n;
    for (let limb = this.limbs - 1; limb >= 0; limb--) {
      total = (total << LIMB_BITS) + BigInt(row[limb]);
    }
    return total;
  }
}

/** Removes an item in constant time, by moving the last one into its place. */
function removeAt<T>(list: T[], index: number): void {
  list[index] = list[list.length - 1];
  list.pop();
}
