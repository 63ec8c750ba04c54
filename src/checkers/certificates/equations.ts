import { gcd } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { BoundClaim } from "./claim.js";
import { demand } from "../rejection.js";

/** Σ factors[j] × (the coefficient of permutation j) = value, true of every decomposition. */
export interface Equation {
  readonly factors: readonly number[];
  readonly value: bigint;
  /** The permutation that it was last solved for, or -1. This only guides the pivots. */
  readonly solvedFor: number;
}

/** Equations that show a solution, or else permutations of which every decomposition needs one. */
export type Elimination = { readonly solved: readonly Equation[] } | { readonly needs: number[] };

/** One equation for each nonzero entry, row by row. */
export function equationsOf(
  rows: BoundClaim["rows"],
  permutations: readonly Permutation[],
): Equation[] {
  return rows.flatMap((entries, row) =>
    entries.flatMap((value, column) => {
      if (value === 0n) return [];
      return { factors: permutations.map((p) => Number(p[row] === column)), value, solvedFor: -1 };
    }),
  );
}

/**
 * Combines the equations until they show a nonnegative solution on the permutations that are
 * `kept`, or else finds that every decomposition `needs` one of some others: those whose factor
 * has the sign of an equation's value. The choice of pivots (Bland's) bears on termination alone.
 */
export function eliminate(equations: readonly Equation[], kept: readonly boolean[]): Elimination {
  for (;;) {
    const open = equations.filter(({ solvedFor, value }) => !kept[solvedFor] || value < 0n);
    if (open.length === 0) return { solved: equations };
    const chosen = open.reduce((first, e) => (e.solvedFor < first.solvedFor ? e : first));
    const sign = Math.sign(Number(chosen.value));
    const helps = (factor: number) => (sign === 0 ? factor !== 0 : sign * factor > 0);
    const j = chosen.factors.findIndex((factor, j) => kept[j] && helps(factor));
    if (j < 0 && sign !== 0) {
      return { needs: [...chosen.factors.keys()].filter((j) => helps(chosen.factors[j])) };
    }
    const others = equations.filter((equation) => equation !== chosen);
    equations = j < 0 ? others : pivot(others, chosen, j);
  }
}

/** The permutations that the solution uses. */
export function heaviestFirst(solved: readonly Equation[]): number[] {
  const positive = solved.filter(({ value }) => value > 0n);
  return [...new Set(positive.sort((a, b) => weightOf(b) - weightOf(a)).map((e) => e.solvedFor))];
}

/** Roughly, the coefficient that an equation is solved for. It only guides the search. */
function weightOf({ factors, value, solvedFor }: Equation): number {
  return Number(value) / (factors[solvedFor] ?? 1);
}

function pivot(others: readonly Equation[], chosen: Equation, j: number): Equation[] {
  const source = combine(Math.sign(chosen.factors[j]), chosen, 0, chosen);
  const cleared = others.map((other) =>
    other.factors[j] === 0 ? other : combine(source.factors[j], other, -other.factors[j], source),
  );
  return [...cleared, { ...source, solvedFor: j }];
}

/** Factors stay below this, so a sum of two products of them is an exact machine integer. */
const MAX_FACTOR = 2 ** 26;
/** Dividing by the common divisor is slow, so it waits until the factors have grown. */
const LARGE_FACTOR = 2 ** 10;

/** p × a + q × b, or a fraction of it. */
function combine(p: number, a: Equation, q: number, b: Equation): Equation {
  const factors = a.factors.slice();
  let largest = 0;
  for (let j = 0; j < factors.length; j++) {
    factors[j] = p * factors[j] + q * b.factors[j];
    largest = Math.max(largest, Math.abs(factors[j]));
  }
  const value = BigInt(p) * a.value + BigInt(q) * b.value;
  if (largest < LARGE_FACTOR) return { factors, value, solvedFor: a.solvedFor };
  const divisor = factors.reduce((common, factor) => gcd(BigInt(factor), common), value);
  demand(largest < MAX_FACTOR * Number(divisor), "the equations outgrow machine integers");
  const divided = factors.map((factor) => factor / Number(divisor));
  return { factors: divided, value: value / divisor, solvedFor: a.solvedFor };
}
