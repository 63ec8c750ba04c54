import { smallest } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { Proof } from "./certificate.js";
import type { BoundClaim } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { refutePairs } from "./pairs.js";
import { demand, listOf } from "../rejection.js";

/** Returns only if the proof shows that the claim is false. */
export function refute(claim: BoundClaim, proof: Proof | undefined): void {
  switch (proof?.rule) {
    case "count":
      return count(claim);
    case "peel":
      return peel(claim, proof);
    case "pairs":
      return pairs(claim, proof);
    default:
      return refuteLinearly(claim, proof);
  }
}

/** A row and a column. */
type Position = readonly [number, number];

/** The positions of the nonzeros in each row, and then in each column. */
function linesOf(rows: BoundClaim["rows"]): Position[][] {
  const lines = [...rows, ...rows].map((): Position[] => []);
  rows.forEach((entries, row) =>
    entries.forEach((value, column) => {
      if (value > 0n)
        for (const line of [row, rows.length + column]) lines[line].push([row, column]);
    }),
  );
  return lines;
}

function count({ rows, limit }: BoundClaim): void {
  const lines = linesOf(rows).map((line) => line.map(([row, column]) => rows[row][column]));
  demand(
    outnumber(lines.slice(0, rows.length), limit) || outnumber(lines.slice(rows.length), limit),
    `counting does not rule out ${limit} terms`,
  );
}

/**
 * A line with d nonzeros needs d terms, and at least 2d − limit of them are *single*: they lie in
 * one term only, and equal its coefficient. Among parallel lines, the j-th term with the
 * coefficient v can be charged with at most one single in each that holds v at least j times.
 */
function outnumber(lines: readonly (readonly bigint[])[], limit: number): boolean {
  let singles = 0;
  const linesHolding = new Map<string, number>();
  for (const line of lines) {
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

/** If each of the given cells were in two terms, some line would need too many. So one is single. */
function peel(claim: BoundClaim, proof: Proof & { rule: "peel" }): void {
  const given = new Set(listOf(proof.cells, "cells").map((cell) => listOf(cell, "a cell").join()));
  const isGiven = (cell: Position) => given.has(cell.join());
  demand(
    linesOf(claim.rows).some((line) => line.length + line.filter(isGiven).length > claim.limit),
    "none of the cells to peel need lie in a single term",
  );
  refuteSingles(claim, given, proof.branches);
}

/** In a line with half as many nonzeros as terms, either one is single or each is in two terms. */
function pairs(claim: BoundClaim, proof: Proof & { rule: "pairs" }): void {
  const cells = linesOf(claim.rows).flatMap((line) =>
    2 * line.length === claim.limit ? line : [],
  );
  demand(cells.length > 0, "no line has half as many nonzeros as there are terms");
  refuteSingles(claim, new Set(cells.map(String)), proof.branches);
  refutePairs(claim, cells);
}

/**
 * Refutes the decompositions in which one of the given cells is single. Its term's coefficient is
 * then the smallest entry that the term covers, so the term is known and can be removed.
 */
function refuteSingles(
  { rows, limit, allowed }: BoundClaim,
  given: ReadonlySet<string>,
  branches: Readonly<Record<string, Proof>> | undefined,
): void {
  demand(limit > 0, "a proof peels more terms than there are");
  const permutations = allowed();
  for (const permutation of permutations) {
    const along = permutation.map((column, row) => rows[row][column]);
    const coefficient = smallest(along);
    if (!permutation.some((j, i) => along[i] === coefficient && given.has(`${i},${j}`))) continue;
    const rest = rows.map((row, i) => row.with(permutation[i], along[i] - coefficient));
    const fits = (other: Permutation) => other.every((column, row) => rest[row][column] > 0n);
    refute(
      { rows: rest, limit: limit - 1, allowed: () => permutations.filter(fits) },
      branches?.[permutation.join()],
    );
  }
}
