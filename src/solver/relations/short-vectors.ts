import type { Budget } from "../../core/budget.js";
import type { ReducedBasis } from "../../checkers/hints/reduce-basis.js";

/** Visits the values of each nonzero lattice vector whose norm is within a radius, up to sign. */
export function forEachShortVector(
  { basis, mu, norms }: ReducedBasis,
  radius: number,
  budget: Budget,
  visit: (values: Int32Array) => void,
): void {
  const coordinates = new Int32Array(basis.length);
  const vectors = basis.map((functional) => Int32Array.from(functional.values));
  // Most partial vectors lead nowhere, so the values catch up only at a whole one.
  const summed = new Int32Array(basis.length);
  const values = new Int32Array(vectors[0].length);
  const catchUp = (): void => {
    for (let i = 0; i < vectors.length; i++) {
      const change = coordinates[i] - summed[i];
      if (change === 0) continue;
      summed[i] = coordinates[i];
      const vector = vectors[i];
      for (let j = 0; j < values.length; j++) values[j] += change * vector[j];
    }
  };
  const descend = (level: number, room: number, isZero: boolean): void => {
    budget.spend(level < 0 ? values.length / 100 : 0.05);
    if (level < 0) {
      if (isZero) return;
      catchUp();
      return visit(values);
    }
    let center = 0;
    for (let i = level + 1; i < norms.length; i++) center -= coordinates[i] * mu[i][level];
    const reach = Math.sqrt(room / norms[level]);
    for (let x = isZero ? 0 : Math.ceil(center - reach); x <= center + reach; x++) {
      coordinates[level] = x;
      descend(level - 1, room - norms[level] * (x - center) * (x - center), isZero && x === 0);
    }
  };
  descend(norms.length - 1, radius, true);
}
