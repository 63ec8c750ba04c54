import type { Budget } from "../../core/budget.js";

/** Weights w for some points p, which define the matrix G = Σ w p pᵀ. */
export interface Design {
  /** Whole numbers, the weights in order. */
  readonly weights: number[];
  /** pᵀ G⁻¹ p for each point. */
  readonly leverages: number[];
  /** The same for one more point, which has no weight. */
  readonly targetLeverage: number;
}

const MEAN_WEIGHT = 200;

/**
 * Weights that make the leverages nearly equal (a D-optimal design, by the multiplicative
 * algorithm). The largest leverages set the radius within which relations must be listed.
 */
export function design(
  points: readonly (readonly number[])[],
  target: readonly number[],
  rounds: number,
  budget: Budget,
): Design {
  const rank = target.length;
  budget.spend((rounds * points.length * rank * rank) / 500);
  let weights = points.map(() => MEAN_WEIGHT);
  for (let round = 1; round < rounds; round++) {
    const leverage = leverageUnder(points, weights);
    const mean = rank / (MEAN_WEIGHT * points.length);
    weights = weights.map((weight, i) => {
      // The plain algorithm multiplies by the ratio. Its power 3/2 gets there in fewer rounds.
      const ratio = leverage(points[i]) / mean;
      return weight * ratio * Math.sqrt(ratio);
    });
  }
  weights = weights.map((weight) => Math.max(1, Math.round(weight)));
  const leverage = leverageUnder(points, weights);
  return { weights, leverages: points.map(leverage), targetLeverage: leverage(target) };
}

/** Factors G as L Lᵀ, so that a leverage is the squared length of L⁻¹ p. */
function leverageUnder(points: readonly (readonly number[])[], weights: readonly number[]) {
  const rank = points[0].length;
  const lower = new Float64Array(rank * rank);
  points.forEach((point, index) => {
    for (let i = 0; i < rank; i++) {
      if (point[i] === 0) continue;
      const scaled = weights[index] * point[i];
      for (let j = 0; j <= i; j++) lower[i * rank + j] += scaled * point[j];
    }
  });
  for (let i = 0; i < rank; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = lower[i * rank + j];
      for (let l = 0; l < j; l++) rest -= lower[i * rank + l] * lower[j * rank + l];
      lower[i * rank + j] = i === j ? Math.sqrt(rest) : rest / lower[j * rank + j];
    }
  }
  const solution = new Float64Array(rank);
  return (point: readonly number[]): number => {
    let total = 0;
    for (let i = 0; i < rank; i++) {
      let rest = point[i];
      for (let j = 0; j < i; j++) rest -= lower[i * rank + j] * solution[j];
      solution[i] = rest / lower[i * rank + i];
      total += solution[i] * solution[i];
    }
    return total;
  };
}
