import { type RuleName, rules } from "../targets.js";
import type { Budget } from "../../core/budget.js";
import { fromSmall, MAX_SMALL_SUM, type SmallMatrix, type SmallTerm } from "./small-matrix.js";

/** A step, and the number of entries that it annihilates. */
export interface SmallStep extends SmallTerm {
  readonly zeros: number;
}

/** How many cells hold each value. It is all zeros between calls. */
const multiplicity = new Uint8Array(MAX_SMALL_SUM + 1);

/** A matrix that terms are taken from and put back into, as a search backtracks. */
export class Residual {
  readonly order: number;
  readonly entries: number[];
  /** The nonzeros in each row, and then in each column. */
  private readonly degrees: number[];
  nonzeros = 0;

  constructor(
    { order, entries }: SmallMatrix,
    private readonly budget: Budget,
  ) {
    this.order = order;
    this.entries = [...entries];
    this.degrees = new Array<number>(2 * order).fill(0);
    entries.forEach((value, cell) => {
      if (value > 0) this.count(Math.floor(cell / order), cell % order, 1);
    });
  }

  take({ coefficient, permutation }: SmallTerm): void {
    for (let row = 0; row < this.order; row++) {
      const left = (this.entries[row * this.order + permutation[row]] -= coefficient);
      if (left === 0) this.count(row, permutation[row], -1);
    }
  }

  putBack({ coefficient, permutation }: SmallTerm): void {
    for (let row = 0; row < this.order; row++) {
      const now = (this.entries[row * this.order + permutation[row]] += coefficient);
      if (now === coefficient) this.count(row, permutation[row], 1);
    }
  }

  private count(row: number, column: number, change: number): void {
    this.degrees[row] += change;
    this.degrees[this.order + column] += change;
    this.nonzeros += change;
  }

  /** The most nonzeros in a line. */
  fullestLine(): number {
    let most = 0;
    for (const degree of this.degrees) if (degree > most) most = degree;
    return most;
  }

  /**
   * Returns false only if no decomposition at all has so few terms. Of τ nonzeros, at least
   * 2τ − n·terms lie in just one term, and so equal its coefficient. A term has only n cells.
   */
  mayFit(terms: number): boolean {
    if (this.fullestLine() > terms) return false;
    const { order, entries } = this;
    let lacking = 2 * this.nonzeros - order * terms;
    if (lacking <= terms) return true;
    const groupsOfSize = new Array<number>(order + 1).fill(0);
    for (const value of entries) multiplicity[value]++;
    for (const value of entries) {
      let cells = multiplicity[value];
      multiplicity[value] = 0;
      if (value === 0) continue;
      for (; cells > order; cells -= order) groupsOfSize[order]++;
      groupsOfSize[cells]++;
    }
    for (let size = order; size > 0; size--) {
      const used = Math.min(terms, groupsOfSize[size]);
      lacking -= used * size;
      terms -= used;
    }
    return lacking <= 0;
  }

  /** The steps of a rule that has no tuned code here, from its definition. */
  private allowedSteps(rule: RuleName): SmallStep[] {
    return Array.from(rules[rule].allowed(fromSmall(this)), (permutation) => {
      this.budget.spend(this.entries.length);
      const covered = permutation.map((column, row) => this.entries[row * this.order + column]);
      const coefficient = Math.min(...covered);
      return { coefficient, permutation, zeros: covered.filter((v) => v === coefficient).length };
    });
  }

  /** The steps of a rule. It may leave out some that no run of at most `terms` terms needs. */
  steps(rule: RuleName, terms = Infinity): SmallStep[] {
    const wanted = rules[rule].coefficient;
    if (!wanted) return this.allowedSteps(rule);
    const { order, entries, degrees, budget } = this;
    const permutation = new Array<number>(order).fill(0);
    const steps: SmallStep[] = [];
    const smallest = wanted === "smallest" ? Math.min(...entries.filter((value) => value > 0)) : 0;
    // Greedy must see every permutation to know its bottleneck value, so it skips none as too slow.
    const crowded = wanted === "largest" ? Infinity : terms;
    // A line with more nonzeros than half the terms has one in a single term. A run of the family
    // stays one when that term goes first, so the first step may be taken to annihilate there.
    const fullest = this.fullestLine();
    const leading = wanted === "any" && 2 * fullest > terms ? degrees.indexOf(fullest) : -1;
    const losesOne = degrees.map((degree, line) => degree >= crowded || line === leading);
    let floor = 1;
    let visited = 0;

    // A line with a nonzero for each remaining term must lose one, which fixes the coefficient.
    const extend = (row: number, taken: number, least: number, zeros: number, fixed: number) => {
      if (++visited % 16 === 0) budget.spend(1);
      if (row === order) {
        if (wanted === "smallest" && least !== smallest) return;
        if (wanted === "largest" && least > floor) [floor, steps.length] = [least, 0];
        steps.push({ coefficient: least, permutation: permutation.slice(), zeros });
        return;
      }
      for (let column = 0; column < order && least >= floor; column++) {
        const value = entries[row * order + column];
        if (value < floor || value < fixed || taken & (1 << column)) continue;
        const mustVanish = losesOne[row] || losesOne[order + column];
        if (mustVanish && value > least) continue;
        permutation[row] = column;
        extend(
          row + 1,
          taken | (1 << column),
          Math.min(least, value),
          value < least ? 1 : value === least ? zeros + 1 : zeros,
          mustVanish ? value : fixed,
        );
      }
    };
    extend(0, 0, MAX_SMALL_SUM + 1, 0, 0);
    budget.spend(2 + steps.length / 4);
    return steps;
  }
}
