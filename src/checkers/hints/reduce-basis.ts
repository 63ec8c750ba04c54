import { type Budget, GaveUp } from "../../core/budget.js";

/** An integer matrix, seen as a linear function of matrices. */
export interface Functional {
  /** Its entry in each cell. */
  readonly entries: number[];
  /** Its value on each permutation at hand. */
  readonly values: number[];
}

/** A lattice basis with its Gram–Schmidt coefficients `mu` and squared lengths `norms`. */
export interface ReducedBasis {
  readonly basis: Functional[];
  readonly mu: number[][];
  readonly norms: number[];
}

const LOVASZ = 0.99;
/** Past this, doubles no longer guide the reduction well. */
const MAX_ENTRY = 2 ** 24;

/** Takes `times` × `other` away from `functional`, in place. */
export function subtractMultiple(functional: Functional, other: Functional, times: number): void {
  const { entries, values } = functional;
  for (let i = 0; i < values.length; i++) values[i] -= times * other.values[i];
  for (let i = 0; i < entries.length; i++) {
    entries[i] -= times * other.entries[i];
    if (!(Math.abs(entries[i]) <= MAX_ENTRY)) throw new GaveUp();
  }
}

/**
 * The LLL algorithm, in place, for the norm Σ weight × value². Generators may be dependent: one
 * whose values all become zero is dropped.
 */
export function reduceBasis(
  basis: Functional[],
  weights: readonly number[],
  budget: Budget,
): ReducedBasis {
  const mu = basis.map(() => basis.map(() => 0));
  const norms: number[] = [];
  const dot = (a: readonly number[], b: readonly number[]) => {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i] * a[i] * b[i];
    return total;
  };
  for (let i = 0; i < basis.length;) {
    budget.spend(((i + 1) * weights.length) / 300);
    const [current, row] = [basis[i], mu[i]];
    for (let j = 0; j < i; j++) {
      let projection = dot(current.values, basis[j].values);
      for (let l = 0; l < j; l++) projection -= mu[j][l] * row[l] * norms[l];
      row[j] = projection / norms[j];
    }
    for (let j = i - 1; j >= 0; j--) {
      if (Math.abs(row[j]) <= 0.51) continue;
      const times = Math.round(row[j]);
      subtractMultiple(current, basis[j], times);
      for (let l = 0; l < j; l++) row[l] -= times * mu[j][l];
      row[j] -= times;
    }
    let norm = dot(current.values, current.values);
    if (norm === 0) {
      basis.splice(i, 1);
      continue;
    }
    for (let j = 0; j < i; j++) norm -= row[j] * row[j] * norms[j];
    // Move the vector down for as long as Lovász's condition fails.
    let place = i;
    for (; place > 0; place--) {
      const projected = norm + row[place - 1] * row[place - 1] * norms[place - 1];
      if (projected >= LOVASZ * norms[place - 1]) break;
      norm = projected;
    }
    basis.splice(place, 0, ...basis.splice(i, 1));
    [mu[i], mu[place]] = [mu[place], row];
    norms[place] = norm;
    i = place + 1;
  }
  return { basis, mu, norms: norms.slice(0, basis.length) };
}
