import { listFrom } from "../../proved/boundary.js";
import type { Lattice } from "../../proved/generated/Relations.js";
import { type Equation, equationsOf } from "../certificates/equations.js";
import { triangularForm } from "../certificates/triangular-form.js";
import { design } from "./design.js";
import { expectedVectors } from "./estimates.js";
import { reduceBasis } from "./reduce-basis.js";
import type { Subproblem } from "./subproblem.js";

/** Functionals by their entries at the nonzeros. All but the last are zero on the matrix. */
export type Functionals = readonly (readonly number[])[];

/** What the proved checker needs for one `relations` step. */
export interface LatticePlan {
  readonly lattice: Lattice;
  /** The lattice's basis, from which to start in a subset of the permutations. */
  readonly functionals: Functionals;
  /** About how many relations the checker will visit. */
  readonly expected: number;
}

/** The proved bound uses only the largest leverage, so they must be more even than the solver's. */
const DESIGN_ROUNDS = 60;
/** The norm is rounded to whole numbers, which changes it by less than one part in this many. */
const PRECISION = 2 ** 17;
/** Keeps that rounding from breaking the bounds that are computed here in doubles. */
const MARGIN = 2e-4;

/**
 * Chooses a norm for the combinations of some functionals, reduces their basis, and finds a radius.
 * A certificate's own radius will not do, since it rests on the exact values of Hermite's constant,
 * and the proved checker knows only Hermite's inequality. Gives `undefined` if no more than `limit`
 * of the functionals are independent.
 */
export function planLattice(
  problem: Subproblem,
  solved: readonly Equation[],
  given: Functionals,
  limit: number,
): LatticePlan | undefined {
  const { rows, allowed, budget } = problem;
  const points = allowed.map((_, j) => solved.map((e) => e.factors[j] / e.factors[e.solvedFor]));
  const { weights, leverages } = design(points, points[0], DESIGN_ROUNDS, budget);

  const cells = equationsOf(
    rows,
    allowed.map(({ columns }) => columns),
  );
  const covered = allowed.map((_, j) => [...cells.keys()].filter((c) => cells[c].factors[j]));
  const generators = given.map((entries) => ({
    entries: entries.slice(),
    values: covered.map((on) => on.reduce((sum, cell) => sum + entries[cell], 0)),
  }));
  const reduced = reduceBasis(generators.slice(0, -1), weights, budget);
  const basis = [...reduced.basis, ...generators.slice(-1)];
  if (basis.length <= limit) return undefined;

  // The last functional is almost a combination of the others, which doubles would not survive.
  const values = basis.map((functional) => functional.values.map(BigInt));
  const form = triangularForm(values, weights.map(BigInt), budget);
  const norms = basis.map((_, i) => Number(form.minors[i + 1]) / Number(form.minors[i]));
  const longest = basis.at(-1)!.values.reduce((sum, v, j) => sum + weights[j] * v * v, 0);
  const spread = Math.max(1, longest / Math.min(...reduced.norms));
  const scale = PRECISION * Math.sqrt(spread / Math.min(...norms));
  const pivots = norms.map((norm) => Math.round(scale * Math.sqrt(norm)));
  const axes = listFrom(basis, ({ entries }, i) => {
    const pivot = BigInt(pivots[i]);
    const slopeOf = (value: bigint) => (value * pivot) / form.minors[i + 1];
    return [pivot, listFrom(form.rows[i].slice(i + 1), slopeOf), problem.table(entries)] as const;
  });

  const steepness = Math.floor(((1 - MARGIN) * scale ** 2) / Math.max(...leverages));
  const radius = radiusFor(pivots, steepness, limit);
  return {
    lattice: [axes, BigInt(steepness), BigInt(radius), Number.MAX_SAFE_INTEGER],
    functionals: basis.map(({ entries }) => entries),
    expected: expectedVectors(reduced, radius / scale ** 2),
  };
}

/** The least radius that `large_enough` in Lattices.v accepts, with a margin. */
function radiusFor(pivots: readonly number[], steepness: number, limit: number): number {
  const logVolume = pivots.reduce((sum, pivot) => sum + 2 * Math.log(pivot), 0);
  const logRadii = Array.from({ length: limit + 1 }, (_, cuts) => {
    const rank = pivots.length - cuts;
    return ((rank - 1) / 2) * Math.log(4 / 3) + (logVolume - cuts * Math.log(steepness)) / rank;
  });
  return Math.ceil(Math.exp(Math.max(...logRadii)) * (1 + MARGIN));
}
