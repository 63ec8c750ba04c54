import type { Budget } from "../../core/budget.js";
import type { Permutation } from "../../matrix/permutation.js";
import { arrayFrom, listFrom } from "../../proved/boundary.js";
import type { Table } from "../../proved/generated/Tables.js";
import type { List, Pair } from "../../proved/primitives.js";
import {
  type Elimination,
  eliminate,
  type Equation,
  equationsOf,
} from "../certificates/equations.js";

/** The matrix and the permutations that the proved checker asks about. */
export type Asked = Pair<Table, List<List<number>>>;

/** A permutation that a term may have. */
export interface AllowedPermutation {
  readonly columns: Permutation;
  /** The very list that the proved checker holds, by which it is recognized when handed back. */
  readonly list: List<number>;
  /** Its place among all those that the proved checker first asked about. */
  readonly index: number;
}

/**
 * The question whether a matrix is a nonnegative combination of some permutations. After its factor
 * for each permutation, an equation here has one for each nonzero entry. Those record which multiple
 * of that entry's own equation has gone into it.
 */
export class Subproblem {
  /** The equations, solved with all the permutations at hand. */
  readonly start: Elimination;

  constructor(
    readonly rows: readonly (readonly bigint[])[],
    readonly allowed: readonly AllowedPermutation[],
    readonly budget: Budget,
  ) {
    const permutations = allowed.map(({ columns }) => columns);
    const equations = equationsOf(rows, permutations).map((equation, own, all) => ({
      ...equation,
      factors: [...equation.factors, ...all.map((_, entry) => Number(entry === own))],
    }));
    this.start = eliminate(
      equations,
      allowed.map(() => true),
      budget,
    );
  }

  static of([table, lists]: Asked, budget: Budget): Subproblem {
    const allowed = arrayFrom(lists).map((list, index) => ({
      columns: arrayFrom(list),
      list,
      index,
    }));
    return new Subproblem(arrayFrom(table).map(arrayFrom), allowed, budget);
  }

  /** The same question about some of the permutations. */
  within(allowed: readonly AllowedPermutation[]): Subproblem {
    return new Subproblem(this.rows, allowed, this.budget);
  }

  /** A functional as the proved checker takes it, from its entries at the nonzeros, row by row. */
  table(atNonzeros: readonly number[]): Table {
    let next = 0;
    const weights = this.rows.map((row) =>
      row.map((entry) => (entry > 0n ? atNonzeros[next++] : 0)),
    );
    return listFrom(weights, (row) => listFrom(row, BigInt));
  }

  /** The functional behind an impossible equation. It is positive on the matrix. */
  farkasFunctional({ factors, value }: Equation): Table {
    const sign = value > 0n ? 1 : -1;
    return this.table(factors.slice(this.allowed.length).map((multiple) => sign * multiple));
  }
}
