import { permutationsIn } from "../certificates/claim.js";
import { demand } from "../rejection.js";
import { type BalancedMatrix, integerRows } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { largest, smallest } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";

type Rule = "family" | "birkhoff" | "greedy";
type IntegerRows = readonly (readonly bigint[])[];

const MAX_RESIDUALS = 5_000_000;

/** Returns only if each term, in order, is a step that the rule allows. */
export function confirmRun(matrix: BalancedMatrix, rule: Rule, run: readonly Term[]): void {
  let rows: IntegerRows = integerRows(matrix);
  for (const [index, { coefficient, permutation }] of run.entries()) {
    const least = leastAlong(rows, permutation);
    const step = `step ${index + 1} of the heuristic`;
    demand(coefficient.equals(least), `${step} does not take the least entry that it covers`);
    demand(
      rule !== "birkhoff" || least === smallestNonzero(rows),
      `${step} covers no smallest entry`,
    );
    demand(rule !== "greedy" || !hasPermutationAbove(rows, least), `${step} is no bottleneck`);
    rows = after(rows, permutation);
  }
}

/** Returns only if no run of the rule, under any tie-break, has at most `limit` terms. */
export function confirmNoRunWithin(matrix: BalancedMatrix, rule: Rule, limit: number): void {
  const refuted = new Map<string, number>();
  const refute = (rows: IntegerRows, earlier: readonly Permutation[], terms: number): void => {
    const isLeft = rows[0].some((value) => value > 0n);
    demand(isLeft, `the heuristic has a run of only ${limit - terms} terms`);
    if (needsMoreThan(rows, terms)) return;
    const key = rows.join();
    if ((refuted.get(key) ?? 0) >= terms) return;
    demand(refuted.size < MAX_RESIDUALS, "the heuristic has too many runs to try");
    const permutations = earlier.filter((p) => p.every((column, row) => rows[row][column] > 0n));
    for (const permutation of allowed(rows, rule, permutations, terms)) {
      refute(after(rows, permutation), permutations, terms - 1);
    }
    refuted.set(key, terms);
  };
  const rows = integerRows(matrix);
  refute(rows, permutationsIn(rows), limit);
}

function allowed(rows: IntegerRows, rule: Rule, permutations: Permutation[], terms: number) {
  if (rule === "family") {
    // A row with more nonzeros than half the terms has one in a single term. A run stays one when
    // that term goes first, so only the steps that annihilate in this row need trying.
    const row = rows.findIndex((values) => 2 * values.filter((value) => value > 0n).length > terms);
    return permutations.filter((p) => row < 0 || rows[row][p[row]] === leastAlong(rows, p));
  }
  const leasts = permutations.map((permutation) => leastAlong(rows, permutation));
  const wanted = rule === "birkhoff" ? smallestNonzero(rows) : largest(leasts);
  return permutations.filter((_, index) => leasts[index] === wanted);
}

/**
 * A row of d nonzeros needs d terms. The terms cover n·terms cells in all, so of τ nonzeros at
 * least 2τ − n·terms lie in one term alone. Those equal its coefficient, so they take no more
 * values than there are terms.
 */
function needsMoreThan(rows: IntegerRows, terms: number): boolean {
  const nonzeros = rows.map((row) => row.filter((value) => value > 0n));
  if (nonzeros.some((row) => row.length > terms)) return true;
  const counts = new Map<bigint, number>();
  let alone = -rows.length * terms;
  for (const row of nonzeros) {
    for (const value of row) counts.set(value, (counts.get(value) ?? 0) + 1);
    alone += 2 * row.length;
  }
  const commonest = [...counts.values()].sort((a, b) => b - a).slice(0, terms);
  return alone > commonest.reduce((total, count) => total + count, 0);
}

/** Kuhn's augmenting paths, on the entries above a value. */
export function hasPermutationAbove(rows: IntegerRows, floor: bigint): boolean {
  const rowOf = new Map<number, number>();
  const place = (row: number, tried: Set<number>): boolean =>
    rows[row].some((value, column) => {
      if (value <= floor || tried.has(column)) return false;
      const holder = rowOf.get(column);
      if (holder !== undefined && !place(holder, tried.add(column))) return false;
      rowOf.set(column, row);
      return true;
    });
  return rows.every((_, row) => place(row, new Set()));
}

function after(rows: IntegerRows, permutation: Permutation): IntegerRows {
  const least = leastAlong(rows, permutation);
  return rows.map((row, i) => row.with(permutation[i], row[permutation[i]] - least));
}

function leastAlong(rows: IntegerRows, permutation: Permutation): bigint {
  return smallest(permutation.map((column, row) => rows[row][column]));
}

function smallestNonzero(rows: IntegerRows): bigint {
  return smallest(rows.flat().filter((value) => value > 0n));
}
