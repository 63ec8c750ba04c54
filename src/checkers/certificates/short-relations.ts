import type { Permutation } from "../../matrix/permutation.js";
import { demand, listOf } from "../rejection.js";
import type { LinearProof } from "./certificate.js";
import type { BoundClaim } from "./claim.js";
import { equationsOf } from "./equations.js";
import { forEachLatticePoint } from "./lattice-points.js";
import { dot, leverage, type TriangularForm, triangularForm } from "./triangular-form.js";

/**
 * A *relation* is a nonzero integer combination of the functionals that is zero on the matrix. Its
 * norm is Σ weight × value² over the permutations. This confirms that the terms of any short
 * decomposition would be zeros of a relation within the radius. It then visits each such relation,
 * and gives its value on each permutation.
 */
export function forEachShortRelation(
  { rows, limit, budget }: BoundClaim,
  permutations: readonly Permutation[],
  proof: LinearProof & { rule: "relations" },
  visit: (values: Int32Array) => void,
): void {
  const cells = equationsOf(rows, permutations);
  const weights = integers(proof.weights, permutations.length, "weights");
  const [radius] = integers([proof.radius], 1, "radius");
  demand(radius >= 0n && weights.every((weight) => weight >= 0n), "a norm cannot be negative");
  const functionals = listOf(proof.functionals, "functionals").map((given) =>
    integers(given, cells.length, "a functional"),
  );
  const rank = functionals.length;
  demand(rank > limit, "there must be more functionals than terms");
  const entries = cells.map(({ value }) => value);
  demand(
    functionals.findIndex((functional) => dot(functional, entries) !== 0n) === rank - 1,
    "every functional but the last must be zero on the matrix",
  );

  const covered = permutations.map((_, j) => [...cells.keys()].filter((c) => cells[c].factors[j]));
  const values = functionals.map((f) => covered.map((on) => on.reduce((s, c) => s + f[c], 0n)));
  const form = triangularForm(values, weights, budget);
  const leverages = permutations.map((_, j) => {
    budget.spend(rank);
    return leverage(
      form,
      values.map((row) => row[j]),
    );
  });
  demand(
    isLargeEnough(radius, form, leverages, limit),
    "the radius is too small to be sure of a relation",
  );

  // Values are summed modulo 2^32. That could only add zeros, and so make a case harder to refute.
  // Successive relations share most coordinates, so only the changes are added.
  const wrapped = values.map((row) => Int32Array.from(row, (v) => Number(BigInt.asIntN(32, v))));
  const sums = new Int32Array(permutations.length);
  const summed = new Int32Array(rank - 1);
  forEachLatticePoint(form, rank - 1, radius, budget, (x) => {
    budget.spend(1);
    for (let i = 0; i < summed.length; i++) {
      const change = x[i] - summed[i];
      if (change === 0) continue;
      const row = wrapped[i];
      summed[i] = x[i];
      for (let j = 0; j < sums.length; j++) sums[j] += Math.imul(change, row[j]);
    }
    visit(sums);
  });
}

/**
 * The vectors that are zero on `limit` independent permutations form a lattice of rank d. By the
 * inequalities of Hermite and Hadamard, its least norm N has N^d ≤ γ^d × det G × Π vᵀG⁻¹v, with one
 * factor for each of those permutations. Norms are whole, so N < radius + 1 is enough.
 */
export function isLargeEnough(
  radius: bigint,
  { rows, minors }: TriangularForm,
  leverages: readonly bigint[],
  limit: number,
): boolean {
  const determinant = minors[rows.length];
  const d = rows.length - limit;
  const largest = leverages.toSorted((a, b) => Number(b - a)).slice(0, limit);
  const [numerator, denominator] = hermitePower(d);
  return (
    (radius + 1n) ** BigInt(d) * determinant ** BigInt(limit) * denominator >
    largest.reduce((product, factor) => product * factor, numerator * determinant)
  );
}

/** γ^d as a fraction, where γ is Hermite's constant in dimension d. Past 8, γ ≤ 1 + d/4. */
function hermitePower(d: number): [bigint, bigint] {
  const thirds = [3n, 4n, 6n, 12n, 24n, 64n, 192n, 768n];
  return d <= thirds.length ? [thirds[d - 1], 3n] : [BigInt(d + 4) ** BigInt(d), 4n ** BigInt(d)];
}

function integers(given: readonly number[], length: number, name: string): bigint[] {
  const fits = listOf(given, name).length === length && given.every(Number.isSafeInteger);
  demand(fits, `${name} must be ${length} whole ${length === 1 ? "number" : "numbers"}`);
  return given.map(BigInt);
}
