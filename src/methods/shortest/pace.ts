import type { Budget } from "../../core/budget.js";
import type { Width } from "./beam.js";

/** Late steps are cheaper and gain less from width, so each is planned at this share of the last. */
const LATER_STEPS = 0.8;

/** Starts a stopwatch. It tells how many times the budget can afford what was spent since then. */
export function affordable(budget: Budget): () => number {
  const [work, time] = [budget.spent, performance.now()];
  return () =>
    Math.min(
      budget.workLeft / Math.max(budget.spent - work, Number.EPSILON),
      (1000 * budget.secondsLeft) / Math.max(performance.now() - time, Number.EPSILON),
    );
}

/** Sets each step's width from the cost of the step before, so that the pass just uses the budget. */
export function paced(budget: Budget, maxWidth: number): Width {
  let lastStep = () => Infinity;
  let lastRuns = 1;
  return (runs, stepsLeft) => {
    const width = (lastRuns * lastStep()) / (LATER_STEPS * stepsLeft + 2);
    [lastStep, lastRuns] = [affordable(budget), runs];
    // The first steps have few runs and a noisy cost, so the beam only widens by degrees.
    return Math.max(1, Math.floor(Math.min(width, maxWidth, 8 * runs + 32)));
  };
}
