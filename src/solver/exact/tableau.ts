import Fraction from "fraction.js";
import { largest } from "../../core/exact.js";
import { type Budget, GaveUp } from "../../core/budget.js";
import type { Candidate, WeightedCandidate } from "./candidates.js";

/** Stands for a variable that is gone for good: an equation's own slack, or a dropped candidate. */
const GONE = -1;
const LIMB_BITS = 14n;
const LIMB = Number(1n << LIMB_BITS);
/** Multipliers stay below this, so sums of their products with 32-bit integers are exact. */
const MAX_MULTIPLIER = 2 ** 20;
/** After this many pivots of one repair, the least-index rule takes over, which cannot cycle. */
const GREEDY_PIVOTS = 30;

/** Which variables may be positive. */
type Keep = (variable: number) => boolean;

/**
 * An exact simplex tableau for "the candidates, with nonnegative weights, add up to the entries".
 * Variables are indices of candidates, and row i reads
 *
 *     divisor × basic[i] + Σ row[limbs + j] × nonbasic[j] = Σ row[l] × 2^(14 l).
 *
 * Pivots are fraction-free, and the right side is kept in limbs, so that entries of any size need
 * only 32-bit integers. The search gives up if a number outgrows them.
 */
export class Tableau {
  /** Where each row begins in `table`. */
  private readonly starts: number[];

  private constructor(
    private readonly table: number[],
    private readonly basic: number[],
    private readonly nonbasic: number[],
    private divisor: number,
    private readonly limbs: number,
    private readonly budget: Budget,
  ) {
    this.starts = basic.map((_, row) => row * (limbs + nonbasic.length));
    budget.spend(1 + table.length / 200);
  }

  /** A tableau at a vertex of the polytope of decompositions, or `undefined` if it is empty. */
  static of(entries: readonly bigint[], candidates: readonly Candidate[], budget: Budget) {
    const limbs = Math.ceil(largest(entries).toString(2).length / Number(LIMB_BITS));
    const width = limbs + candidates.length;
    const table = new Array<number>(entries.length * width).fill(0);
    entries.forEach((entry, cell) => {
      for (let limb = 0; entry > 0n; limb++, entry >>= LIMB_BITS) {
        table[cell * width + limb] = Number(BigInt.asUintN(Number(LIMB_BITS), entry));
      }
    });
    candidates.forEach((cells, variable) => {
      for (const cell of cells) table[cell * width + limbs + variable] = 1;
    });
    const slacks = entries.map(() => GONE);
    const tableau = new Tableau(table, slacks, [...candidates.keys()], 1, limbs, budget);
    return tableau.repair() < 0 ? tableau : undefined;
  }

  /** The dimension that the variables span. */
  get rank(): number {
    return this.basic.length;
  }

  get variables(): number[] {
    return [...this.basic, ...this.nonbasic];
  }

  /** The variables that are positive at this vertex, heaviest first. */
  support(): number[] {
    const weights = this.basic.map((_, row) => this.rightSide(row));
    const positive = [...weights.keys()].filter((row) => weights[row] > 0);
    return positive.sort((a, b) => weights[b] - weights[a]).map((row) => this.basic[row]);
  }

  /** The decomposition at this vertex. */
  solution(candidates: readonly Candidate[]): WeightedCandidate[] {
    return this.support().map((variable) => ({
      weight: new Fraction(this.exactRightSide(this.basic.indexOf(variable)), BigInt(this.divisor)),
      candidate: candidates[variable],
    }));
  }

  /** Roughly, in terms of the basic variables: each variable's candidate, and the matrix. */
  coordinates(variables: readonly number[]): { points: number[][]; target: number[] } {
    const rows = [...this.basic.keys()];
    return {
      points: variables.map((v) => rows.map((row) => this.factor(row, v) / this.divisor)),
      target: rows.map((row) => this.rightSide(row) / this.divisor),
    };
  }

  /** The tableau of the variables that `keep` accepts, or `undefined` if they are too few. */
  restrict(keep: Keep): Tableau | undefined {
    const basic = this.basic.map((variable) => (keep(variable) ? variable : GONE));
    const tableau = this.copy(basic, keep);
    return tableau.repair() < 0 ? tableau : undefined;
  }

  /**
   * Why the variables that `keep` accepts are too few: others, of which every decomposition needs
   * one. It is `undefined` if they are enough.
   */
  obstacle(keep: Keep): number[] | undefined {
    const tableau = this.copy(this.basic.slice(), keep);
    const stuck = tableau.repair(keep);
    if (stuck < 0) return undefined;
    // The stuck row is a combination of this tableau's rows, which its basic variables spell out.
    const sign = Math.sign(tableau.rightSide(stuck));
    const times = this.basic.map((variable) => sign * tableau.factor(stuck, variable));
    const { table, starts, limbs } = this;
    const needed = this.basic.filter((_, row) => times[row] > 0);
    this.nonbasic.forEach((variable, column) => {
      let factor = 0;
      for (let i = 0; i < times.length; i++) factor += times[i] * table[starts[i] + limbs + column];
      if (factor > 0) needed.push(variable);
    });
    return needed;
  }

  private copy(basic: number[], keep: Keep): Tableau {
    const { limbs } = this;
    const nonbasic: number[] = [];
    const places: number[] = [];
    for (let limb = 0; limb < limbs; limb++) places.push(limb);
    this.nonbasic.forEach((variable, column) => {
      if (!keep(variable)) return;
      nonbasic.push(variable);
      places.push(limbs + column);
    });
    const table = new Array<number>(basic.length * places.length);
    let next = 0;
    for (const start of this.starts) {
      for (const place of places) table[next++] = this.table[start + place];
    }
    return new Tableau(table, basic, nonbasic, this.divisor, limbs, this.budget);
  }

  /**
   * Pivots until every basic variable is kept and nonnegative, and returns -1; or returns a row
   * that no nonnegative values of the kept variables satisfy.
   */
  private repair(keep?: Keep): number {
    const { table, starts, basic, nonbasic, limbs } = this;
    for (let pivots = 0; ; pivots++) {
      const greedy = pivots < GREEDY_PIVOTS;
      let leaving = -1;
      for (let row = 0, worst = -1; row < basic.length; row++) {
        const value = this.rightSide(row);
        if (value >= 0 && basic[row] !== GONE && (!keep || keep(basic[row]))) continue;
        const urgency = greedy ? Math.abs(value) : 1 / (2 + basic[row]);
        if (urgency <= worst) continue;
        leaving = row;
        worst = urgency;
      }
      if (leaving < 0) return -1;
      const sign = Math.sign(this.rightSide(leaving));
      let entering = -1;
      for (let column = 0, best = 0; column < nonbasic.length; column++) {
        const factor = table[starts[leaving] + limbs + column];
        const pull = sign > 0 ? factor : sign < 0 ? -factor : Math.abs(factor);
        const merit = greedy ? pull : 1 / (1 + nonbasic[column]);
        if (pull <= 0 || merit <= best || (keep && !keep(nonbasic[column]))) continue;
        entering = column;
        best = merit;
      }
      if (entering >= 0) this.pivot(leaving, entering);
      else if (sign !== 0) return leaving;
      else for (const list of [starts, basic]) list.splice(leaving, 1); // The row says 0 = 0.
    }
  }

  private pivot(leaving: number, entering: number): void {
    const { table, starts, basic, nonbasic, divisor } = this;
    const [source, place] = [starts[leaving], this.limbs + entering];
    const width = this.limbs + nonbasic.length;
    this.budget.spend(0.2 + (starts.length * width) / 300);
    // The leaving variable takes over the column of the entering one.
    let pivot = table[source + place];
    table[source + place] = divisor;
    if (pivot < 0) for (let j = 0; j < width; j++) table[source + j] = 0 - table[source + j];
    pivot = Math.abs(pivot);
    for (const start of starts) {
      const factor = table[start + place];
      if (start === source || (factor === 0 && pivot === divisor)) continue;
      if (Math.max(pivot, Math.abs(factor)) > MAX_MULTIPLIER) throw new GaveUp();
      table[start + place] = 0;
      for (let j = 0; j < width; j++) {
        const entry = (table[start + j] * pivot - table[source + j] * factor) / divisor;
        if ((table[start + j] = entry | 0) !== entry) throw new GaveUp();
      }
    }
    this.divisor = pivot;
    [basic[leaving], nonbasic[entering]] = [nonbasic[entering], basic[leaving]];
    if (nonbasic[entering] !== GONE) return;
    nonbasic[entering] = nonbasic[nonbasic.length - 1];
    nonbasic.pop();
    for (const start of starts) table[start + place] = table[start + width - 1];
  }

  private factor(row: number, variable: number): number {
    const column = this.nonbasic.indexOf(variable);
    if (column >= 0) return this.table[this.starts[row] + this.limbs + column];
    return this.basic[row] === variable ? this.divisor : 0;
  }

  /** The sign is exact. The size may be rounded, and only guides choices. */
  private rightSide(row: number): number {
    // Each partial sum is exact until it is too large for the lower limbs to change its sign.
    let total = 0;
    for (let limb = this.limbs - 1; limb >= 0; limb--) {
      total = total * LIMB + this.table[this.starts[row] + limb];
    }
    return total;
  }

  private exactRightSide(row: number): bigint {
    const limbs = this.table.slice(this.starts[row], this.starts[row] + this.limbs);
    return limbs.reduceRight((total, limb) => (total << LIMB_BITS) + BigInt(limb), 0n);
  }
}
