import { gcd } from "../matrix/exact.js";
import type { Permutation } from "../matrix/permutation.js";
import type { Claim } from "./claim.js";
import { demand } from "./rejection.js";

/** Σ factors[j] × (the coefficient of permutation j) = value. */
interface Equation {
  readonly factors: readonly number[];
  readonly value: bigint;
  /** The permutation that it was last solved for, which only guides the pivots. */
  readonly solvedFor?: Permutation;
}

/** Equations that hold for every decomposition that uses only the given permutations. */
export interface System {
  readonly permutations: readonly Permutation[];
  readonly equations: readonly Equation[];
}

/** One equation for each nonzero entry. */
export function systemOf({ rows, allowed }: Claim): System {
  const permutations = allowed();
  const equations = rows.flatMap((entries, row) =>
    entries.flatMap((value, column) =>
      value > 0n ? { factors: permutations.map((p) => Number(p[row] === column)), value } : [],
    ),
  );
  return { permutations, equations };
}

/** Sets the coefficients of the permutations that `keep` refuses to zero. */
export function restricted(system: System, keep: (permutation: Permutation) => boolean): System {
  const kept = [...system.permutations.keys()].filter((j) => keep(system.permutations[j]));
  return {
    permutations: kept.map((j) => system.permutations[j]),
    equations: system.equations.map(({ factors, value, solvedFor }) => ({
      factors: kept.map((j) => factors[j]),
      value,
      solvedFor: solvedFor && keep(solvedFor) ? solvedFor : undefined,
    })),
  };
}

/**
 * Combines the equations until they show a nonnegative solution. Returns `undefined` only on
 * reaching one whose value is not zero while no factor has the value's sign: no nonnegative
 * coefficients satisfy that. The choice of pivots (Bland's rule) bears on termination alone.
 */
export function solved({ permutations, equations }: System): System | undefined {
  const place = ({ solvedFor }: Equation) => (solvedFor ? permutations.indexOf(solvedFor) : -1);
  for (;;) {
    const open = equations.filter(({ solvedFor, value }) => !solvedFor || value < 0n);
    if (open.length === 0) return { permutations, equations };
    const chosen = open.reduce((first, other) => (place(other) < place(first) ? other : first));
    const { factors, value } = chosen;
    const j = factors.findIndex((f) => (value > 0n ? f > 0 : value < 0n ? f < 0 : f !== 0));
    if (j < 0 && value !== 0n) return undefined;
    equations = equations.filter((equation) => equation !== chosen);
    if (j < 0) continue;
    const pivot = combination(Math.sign(factors[j]), chosen, 0, chosen);
    equations = [
      { ...pivot, solvedFor: permutations[j] },
      ...equations.map((e) =>
        e.factors[j] === 0 ? e : combination(pivot.factors[j], e, -e.factors[j], pivot),
      ),
    ];
  }
}

/** Factors stay below this, so the sums of two products in {@link combination} are exact. */
const MAX_FACTOR = 2 ** 26;

/** p × a + q × b, in lowest terms. */
function combination(p: number, a: Equation, q: number, b: Equation): Equation {
  let factors = a.factors.map((factor, j) => p * factor + q * b.factors[j]);
  let value = BigInt(p) * a.value + BigInt(q) * b.value;
  const divisor = p > 1 ? factors.reduce((common, f) => gcd(BigInt(f), common), value) : 1n;
  if (divisor > 1n && factors.some((factor) => factor !== 0)) {
    factors = factors.map((factor) => factor / Number(divisor));
    value /= divisor;
  }
  demand(
    factors.every((factor) => Math.abs(factor) < MAX_FACTOR),
    "the equations outgrow machine integers",
  );
  return { factors, value, solvedFor: a.solvedFor };
}
