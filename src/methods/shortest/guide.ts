import type { Amount } from "../kernel/amounts.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Budget } from "../../core/budget.js";

/** The work of one visit to an entry, in the units of a {@link Budget}. */
export const VISIT = 1 / 256;

/**
 * A guide's opinion of the steps that could be taken from one residual. Costs add up along a run,
 * and the beam keeps the cheapest runs. They are floats, and only ever steer the search.
 */
export interface Advice {
  /** The coefficients worth trying, best first. None is above the bottleneck. */
  readonly weights: readonly Amount[];
  /** For each of those, about the least that a step can cost, if the guide can tell. */
  readonly estimates?: readonly number[];
  /** What a step costs for its coefficient alone. */
  stepCost(weight: Amount): number;
  /** What it costs more for each entry that it covers. */
  entryCost(row: number, slot: number, weight: Amount): number;
}

/** One idea of what makes a residual easy to finish. */
export type Guide = (residual: SortedResidual, bottleneck: Amount, budget: Budget) => Advice;
