import { type Budget, GaveUp } from "../../core/budget.js";
import { gcd } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { BoundClaim } from "./claim.js";

/** Every decomposition satisfies Σ factors[j] × (the coefficient of permutation j) = value. */
export interface Equation {
  readonly factors: readonly number[];
  readonly value: bigint;
  /** The permutation that it was last solved for, or -1. This only guides the pivots. */
  readonly solvedFor: number;
}

/** Equations that spell out a solution, or else one equation that has no solution. */
export type Elimination =
  { readonly solved: readonly Equation[] } | { readonly impossible: Equation };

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
 * Adds multiples of the equations to each other, until they show a nonnegative solution on the
 * permutations that are `kept`, or one of them is impossible: its value is not zero, and no kept
 * permutation has a factor of the same sign. Any such sum holds of every decomposition, so the
 * choice of pivots cannot make the answer wrong. Bland's rule only makes sure that there is one.
 */
export function eliminate(
  equations: readonly Equation[],
  kept: readonly boolean[],
  budget: Budget,
): Elimination {
  for (;;) {
    const open = equations.filter(({ solvedFor, value }) => !kept[solvedFor] || value < 0n);
    if (open.length === 0) return { solved: equations };
    budget.spend((equations.length * kept.length) / FACTORS_PER_UNIT);
    const chosen = open.reduce((first, e) => (e.solvedFor < first.solvedFor ? e : first));
    const sign = Math.sign(Number(chosen.value));
    const helps = (factor: number) => (sign === 0 ? factor !== 0 : Math.sign(factor) === sign);
    const j = chosen.factors.findIndex((factor, j) => kept[j] && helps(factor));
    if (j < 0 && sign !== 0) return { impossible: chosen };
    const others = equations.filter((equation) => equation !== chosen);
    equations = j < 0 ? others : pivot(others, chosen, j);
  }
}

/** The permutations whose factor has the sign of the value. Every decomposition has one of them. */
export function neededBy({ factors, value }: Equation): number[] {
  const sign = Math.sign(Number(value));
  return [...factors.keys()].filter((j) => Math.sign(factors[j]) === sign);
}

/** The permutations that the solution uses. Leaving out a heavy one ends a search soonest. */
export function heaviestFirst(solved: readonly Equation[]): number[] {
  const coefficientOf = (e: Equation) => Number(e.value) / e.factors[e.solvedFor];
  return solved
    .filter(({ value }) => value > 0n)
    .sort((a, b) => coefficientOf(b) - coefficientOf(a))
    .map(({ solvedFor }) => solvedFor);
}

/** Solves the chosen equation for permutation j, and clears j from the others. */
function pivot(others: readonly Equation[], chosen: Equation, j: number): Equation[] {
  const source = combine(Math.sign(chosen.factors[j]), chosen, 0, chosen);
  const cleared = others.map((other) =>
    other.factors[j] === 0 ? other : combine(source.factors[j], other, -other.factors[j], source),
  );
  return [...cleared, { ...source, solvedFor: j }];
}

/** Updating this many factors is one unit of a budget's work. */
const FACTORS_PER_UNIT = 1000;
/** Factors stay below this, so a sum of two products of them is an exact machine integer. */
const MAX_FACTOR = 2 ** 26;
/** Dividing by the common divisor is slow, so it waits until a factor has grown to this. */
const LARGE_FACTOR = 2 ** 10;

/** p × a + q × b, divided by a common divisor if its factors are large. */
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
  if (largest >= MAX_FACTOR * Number(divisor)) throw new GaveUp();
  const divided = factors.map((factor) => factor / Number(divisor));
  return { factors: divided, value: value / divisor, solvedFor: a.solvedFor };
}
