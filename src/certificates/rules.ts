import type { Permutation } from "../matrix/permutation.js";
import type { Proof } from "./certificate.js";
import { type Claim, nonzerosOf, transposed } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { demand, listOf } from "./rejection.js";

/** Returns only if the proof shows that the claim is false. */
export function refute(claim: Claim, proof: Proof | undefined): void {
  switch (proof?.rule) {
    case "count":
      return demand(
        [claim.rows, transposed(claim.rows)].some((lines) => outnumbers(lines, claim.limit)),
        `counting does not rule out ${claim.limit} terms`,
      );
    case "peel":
      return peel(claim, proof);
    default:
      return refuteLinearly(claim, proof);
  }
}

/**
 * A line with d nonzeros needs d terms, and at least 2d − limit of them are *singles*: they lie in
 * one term only, and equal its coefficient. The j-th term with the coefficient v can be charged
 * with at most one single in each line that holds v at least j times.
 */
function outnumbers(lines: Claim["rows"], limit: number): boolean {
  let singles = 0;
  const linesHolding = new Map<string, number>();
  for (const line of nonzerosOf(lines)) {
    if (line.length > limit) return true;
    singles += Math.max(0, 2 * line.length - limit);
    const copies = new Map<bigint, number>();
    for (const value of line) {
      copies.set(value, (copies.get(value) ?? 0) + 1);
      const key = `${copies.get(value)} × ${value}`;
      linesHolding.set(key, (linesHolding.get(key) ?? 0) + 1);
    }
  }
  const charges = [...linesHolding.values()].sort((a, b) => b - a).slice(0, limit);
  return singles > charges.reduce((total, charge) => total + charge, 0);
}

/**
 * If the given cells were each in two terms, some line would need too many. So one is a single,
 * its term's coefficient is the smallest entry that the term covers, and the term can be removed.
 */
function peel({ rows, limit, allowed }: Claim, proof: Proof & { rule: "peel" }): void {
  const cells = new Set(listOf(proof.cells, "cells").map((cell) => listOf(cell, "a cell").join()));
  const given = (row: number, column: number) => cells.has(`${row},${column}`);
  const covers = rows.map((row, i) => row.map((v, j) => (v === 0n ? 0n : given(i, j) ? 2n : 1n)));
  demand(
    [...covers, ...transposed(covers)].some((line) => line.reduce((a, b) => a + b) > limit),
    "none of the cells to peel need lie in a single term",
  );
  const permutations = allowed();
  for (const permutation of permutations) {
    const along = permutation.map((column, row) => rows[row][column]);
    const coefficient = along.reduce((least, value) => (value < least ? value : least));
    if (!permutation.some((column, row) => along[row] === coefficient && given(row, column))) {
      continue;
    }
    const rest = rows.map((row, i) => row.with(permutation[i], along[i] - coefficient));
    const fits = (other: Permutation) => other.every((column, row) => rest[row][column] > 0n);
    demand(limit > 0, "a proof peels more terms than there are");
    refute(
      { rows: rest, limit: limit - 1, allowed: () => permutations.filter(fits) },
      proof.branches?.[permutation.join()],
    );
  }
}
