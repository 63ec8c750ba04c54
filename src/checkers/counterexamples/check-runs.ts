import type { Budget } from "../../core/budget.js";
import { largest, smallest } from "../../core/exact.js";
import { type BalancedMatrix, integerRows } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";
import { permutationsIn } from "../certificates/claim.js";
import { demand } from "../rejection.js";

type Rule = "family" | "birkhoff" | "greedy";
type IntegerRows = readonly (readonly bigint[])[];

/** No more residuals than this are remembered, so that a long search does not fill the memory. */
const MAX_REMEMBERED = 5_000_000;

/** Throws a rejection unless each term, in order, is a step that the rule allows. */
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

/**
 * Throws a rejection if the rule has a run of fewer than `length` terms. It tries every choice that
 * the rule allows at every step, and drops a branch once counting shows that it is too long.
 */
export function confirmNoShorterRun(
  matrix: BalancedMatrix,
  rule: Rule,
  length: number,
  budget: Budget,
): void {
  // For each residual that has been searched, the number of terms that were too few to finish it.
  const tooFew = new Map<string, number>();
  const search = (rows: IntegerRows, candidates: readonly Permutation[], termsLeft: number) => {
    budget.spend(rows.length + candidates.length);
    demand(
      rows[0].some((value) => value > 0n),
      `the heuristic has a run of only ${length - 1 - termsLeft} terms, so the file's run of ${length} is not a shortest one`,
    );
    if (needsMoreThan(rows, termsLeft)) return;
    const key = rows.join();
    if ((tooFew.get(key) ?? 0) >= termsLeft) return;
    const inSupport = candidates.filter((permutation) => leastAlong(rows, permutation) > 0n);
    for (const permutation of worthTrying(rows, rule, inSupport, termsLeft)) {
      search(after(rows, permutation), inSupport, termsLeft - 1);
    }
    if (tooFew.size < MAX_REMEMBERED) tooFew.set(key, termsLeft);
  };
  const rows = integerRows(matrix);
  search(rows, permutationsIn(rows), length - 1);
}

/** The permutations that the rule allows as its next step, less some that can wait until later. */
function worthTrying(rows: IntegerRows, rule: Rule, inSupport: Permutation[], termsLeft: number) {
  if (rule === "family") {
    // If a row has more nonzeros than half the number of terms, some term covers one of them alone.
    // Moving that term to the front gives another run of the same length, so it is enough to try
    // the steps that turn an entry of this row to zero.
    const row = rows.findIndex((values) => 2 * nonzerosOf(values).length > termsLeft);
    return inSupport.filter((p) => row < 0 || rows[row][p[row]] === leastAlong(rows, p));
  }
  const leasts = inSupport.map((permutation) => leastAlong(rows, permutation));
  const wanted = rule === "birkhoff" ? smallestNonzero(rows) : largest(leasts);
  return inSupport.filter((_, index) => leasts[index] === wanted);
}

/**
 * Whether counting shows that every decomposition has more than `terms` terms.
 *
 * A term covers one entry of each row, so no row may have more nonzeros than there are terms.
 * Also, k terms of order n cover n·k entries in all. So if there are τ nonzeros, at least 2τ − n·k
 * of them are covered only once. Each of those equals the coefficient of the term that covers it,
 * so they must all be among the matrix's k most common values.
 */
export function needsMoreThan(rows: IntegerRows, terms: number): boolean {
  if (rows.some((row) => nonzerosOf(row).length > terms)) return true;
  const nonzeros = rows.flatMap(nonzerosOf);
  const counts = new Map<bigint, number>();
  for (const value of nonzeros) counts.set(value, (counts.get(value) ?? 0) + 1);
  const commonest = [...counts.values()].sort((a, b) => b - a).slice(0, terms);
  const coveredOnce = 2 * nonzeros.length - rows.length * terms;
  return coveredOnce > commonest.reduce((total, count) => total + count, 0);
}

/**
 * Whether some permutation covers only entries above `floor`. Each row in turn takes a column, and
 * may push the row that holds it to another one (Kuhn's augmenting paths).
 */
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

/** What is left after a step along the permutation. */
function after(rows: IntegerRows, permutation: Permutation): IntegerRows {
  const least = leastAlong(rows, permutation);
  return rows.map((row, i) => row.with(permutation[i], row[permutation[i]] - least));
}

function leastAlong(rows: IntegerRows, permutation: Permutation): bigint {
  return smallest(permutation.map((column, row) => rows[row][column]));
}

function nonzerosOf(row: readonly bigint[]): bigint[] {
  return row.filter((value) => value > 0n);
}

function smallestNonzero(rows: IntegerRows): bigint {
  return smallest(rows.flatMap(nonzerosOf));
}
