import { smallest } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { Proof } from "./certificate.js";
import type { BoundClaim, Position } from "./claim.js";
import { refuteLinearly } from "./linear-rules.js";
import { refutePairs } from "./pairs.js";
import { demand, listOf } from "../rejection.js";

/**
 * Returns only if the proof shows that the claim is false. The rules here speak of *lines*, which
 * are rows and columns. A nonzero is *single* if only one term covers it, and it then equals that
 * term's coefficient.
 */
export function refute(claim: BoundClaim, proof: Proof | undefined): void {
  claim.budget.spend(claim.rows.length ** 2);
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
 * Whether some parallel lines demand more singles than `limit` terms can supply. A term covers one
 * entry of each line, so a line with d nonzeros needs d terms, and has at least 2d − limit singles.
 */
function outnumber(lines: readonly (readonly bigint[])[], limit: number): boolean {
  if (lines.some((line) => line.length > limit)) return true;
  const demanded = lines.reduce((sum, line) => sum + Math.max(0, 2 * line.length - limit), 0);
  const best = suppliesOf(lines).slice(0, limit);
  return demanded > best.reduce((sum, supply) => sum + supply, 0);
}

/**
 * How many singles each possible term could supply, the most first. The j-th term with the
 * coefficient v supplies one only to the lines that hold v at least j times.
 */
export function suppliesOf(lines: readonly (readonly bigint[])[]): number[] {
  const linesHolding = new Map<string, number>();
  for (const line of lines) {
    const copies = new Map<bigint, number>();
    for (const value of line) {
      copies.set(value, (copies.get(value) ?? 0) + 1);
      const key = `${copies.get(value)} × ${value}`;
      linesHolding.set(key, (linesHolding.get(key) ?? 0) + 1);
    }
  }
  return [...linesHolding.values()].sort((a, b) => b - a);
}

/** If each given cell lay in two terms, some line would need too many terms. So one is single. */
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
  const cells = cellsToPair(claim);
  demand(cells.length > 0, "no line has half as many nonzeros as there are terms");
  refuteSingles(claim, new Set(cells.map(String)), proof.branches);
  refutePairs(claim, cells);
}

/** The nonzeros of the lines that have half as many nonzeros as there are terms. */
export function cellsToPair({ rows, limit }: Pick<BoundClaim, "rows" | "limit">): Position[] {
  return linesOf(rows).flatMap((line) => (2 * line.length === limit ? line : []));
}

/**
 * Refutes the decompositions in which one of the given cells is single. Its term's coefficient is
 * then the smallest entry that the term covers, so the term is known and can be removed.
 */
function refuteSingles(
  { rows, limit, allowed, budget }: BoundClaim,
  given: ReadonlySet<string>,
  branches: Readonly<Record<string, Proof>> | undefined,
): void {
  demand(limit > 0, "a proof peels more terms than there are");
  const permutations = allowed();
  budget.spend(permutations.length);
  for (const permutation of permutations) {
    const along = permutation.map((column, row) => rows[row][column]);
    const coefficient = smallest(along);
    if (!permutation.some((j, i) => along[i] === coefficient && given.has(`${i},${j}`))) continue;
    const rest = rows.map((row, i) => row.with(permutation[i], along[i] - coefficient));
    const fits = (other: Permutation) => other.every((column, row) => rest[row][column] > 0n);
    refute(
      { rows: rest, limit: limit - 1, allowed: () => permutations.filter(fits), budget },
      branches?.[permutation.join()],
    );
  }
}
