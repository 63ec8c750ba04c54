import type { Budget } from "../../core/budget.js";
import { type Functional, subtractMultiple } from "../../checkers/hints/reduce-basis.js";

/** A basis of all integer functionals, of which all but one vanish on the matrix. */
export interface RelationLattice {
  /** Those that vanish on the matrix. */
  readonly relations: readonly (readonly number[])[];
  /** The other one. */
  readonly complement: readonly number[];
  /** The complement's value on the matrix, which is the entries' greatest common divisor. */
  readonly divisor: number;
}

/** Runs Euclid's algorithm on all the entries at once, the largest against the next largest. */
export function relationLattice(entries: readonly bigint[], budget: Budget): RelationLattice {
  const open = entries.flatMap((value, cell) => {
    const functional: Functional = {
      entries: entries.map((_, c) => Number(c === cell)),
      values: [],
    };
    return value > 0n ? { value, functional } : [];
  });
  const relations: number[][] = [];
  while (open.length > 1) {
    budget.spend(open.length / 10);
    const [largest, next] = open.sort((a, b) => Number(b.value - a.value));
    subtractMultiple(largest.functional, next.functional, Number(largest.value / next.value));
    largest.value %= next.value;
    if (largest.value > 0n) continue;
    relations.push(largest.functional.entries);
    open.shift();
  }
  return { relations, complement: open[0].functional.entries, divisor: Number(open[0].value) };
}
