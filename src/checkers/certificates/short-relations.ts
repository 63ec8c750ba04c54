import type { Permutation } from "../../matrix/permutation.js";
import type { LinearProof } from "./certificate.js";
import type { BoundClaim } from "./claim.js";
import { equationsOf } from "./equations.js";
import { forEachLatticePoint } from "./lattice-points.js";
import { demand, listOf } from "../rejection.js";

/**
 * A *relation* is a nonzero integer combination of the functionals that is zero on the matrix, and
 * its norm is Σ weight × value² over the permutations. This confirms that any `limit` of them whose
 * sum could be the matrix are zeros of a relation within the radius, and visits every such relation.
 */
export function forEachShortRelation(
  { rows, limit, onStep }: BoundClaim,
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
  const spare = rank - limit;
  demand(spare > 0, "there must be more functionals than terms");
  const entries = cells.map(({ value }) => value);
  demand(
    functionals.findIndex((functional) => dot(functional, entries) !== 0n) === rank - 1,
    "every functional but the last must be zero on the matrix",
  );
  const covered = permutations.map((_, j) => [...cells.keys()].filter((c) => cells[c].factors[j]));
  const values = functionals.map((f) => covered.map((on) => on.reduce((s, c) => s + f[c], 0n)));

  // Fraction-free elimination of [G | values], where G is the Gram matrix of the norm. It leaves
  // G's leading minors on the diagonal, and norm(x) = Σ (row i · x)² / (minor[i] × minor[i + 1]).
  const weighted = values.map((row) => row.map((value, j) => value * weights[j]));
  const table = values.map((row) => [...weighted.map((other) => dot(row, other)), ...row]);
  const minor = [1n];
  let leverages = permutations.map(() => 0n);
  for (const [i, source] of table.entries()) {
    demand(source[i] > 0n, "the functionals are not independent on the permutations");
    minor.push(source[i]);
    leverages = leverages.map((sum, j) => (sum * source[i] + source[rank + j] ** 2n) / minor[i]);
    for (const row of table.slice(i + 1)) {
      for (let j = row.length - 1; j >= i; j--) {
        row[j] = (row[j] * source[i] - row[i] * source[j]) / minor[i];
      }
    }
  }

  // Hermite and Hadamard: (shortest norm)^spare ≤ γ^spare × det G × Π vᵀG⁻¹v, over the values v of
  // `limit` permutations. Here `leverages` holds det G × vᵀG⁻¹v, and norms are whole numbers.
  const largest = leverages.sort((a, b) => (a < b ? 1 : -1)).slice(0, limit);
  const [gamma, over] = hermitePower(spare);
  demand(
    (radius + 1n) ** BigInt(spare) * minor[rank] ** BigInt(limit) * over >
      largest.reduce((product, leverage) => product * leverage, gamma * minor[rank]),
    "the radius is too small to be sure of a relation",
  );

  // Values are summed modulo 2^32. That could only add zeros, and so make a case harder to refute.
  const wrapped = values.map((row) => Int32Array.from(row, (v) => Number(BigInt.asIntN(32, v))));
  const sums = new Int32Array(permutations.length);
  const summed = new Int32Array(rank - 1);
  forEachLatticePoint(table.slice(0, -1), minor, radius, (x) => {
    onStep?.();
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

/** A bound on γ^d, where γ is Hermite's constant in dimension d, as a numerator and denominator. */
function hermitePower(d: number): [bigint, bigint] {
  const thirds = [3n, 4n, 6n, 12n, 24n, 64n, 192n, 768n];
  return d <= thirds.length ? [thirds[d - 1], 3n] : [BigInt(d + 4) ** BigInt(d), 4n ** BigInt(d)];
}

function integers(given: readonly number[], length: number, name: string): bigint[] {
  const fits = listOf(given, name).length === length && given.every(Number.isSafeInteger);
  demand(fits, `${name} must be ${length} whole ${length === 1 ? "number" : "numbers"}`);
  return given.map(BigInt);
}

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((total, value, index) => total + value * b[index], 0n);
}
