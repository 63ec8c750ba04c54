import type { Budget } from "../core/budget.js";

/** This many steps of generated code take about as long as one unit of a budget's work. */
const STEPS_PER_UNIT = 64;
const UNITS_PER_PAYMENT = 256;

const meter: { stepsLeft: number; budget?: Budget } = { stepsLeft: 0 };

/** Generated code calls this at each recursive call, so that a budget can end it. */
export function tick(): void {
  if (--meter.stepsLeft < 0) pay();
}

function pay(): void {
  meter.stepsLeft = STEPS_PER_UNIT * UNITS_PER_PAYMENT;
  meter.budget?.spend(UNITS_PER_PAYMENT);
}

/**
 * Runs generated code within a budget, and within `maxWork` more units of it. Returns `undefined`,
 * which is no verdict, if it reaches a limit, overflows the stack or needs too large a number.
 */
export function runProved<T>(check: () => T, budget: Budget, maxWork = Infinity): T | undefined {
  if (maxWork === 0) return undefined;
  const outer = meter.budget;
  meter.budget = budget;
  meter.stepsLeft = 0;
  try {
    return budget.attempt(check, maxWork);
  } catch (error) {
    // Firefox reports a stack overflow as an InternalError, and the other engines as a RangeError.
    if (error instanceof RangeError || (error as Error).name === "InternalError") return undefined;
    throw error;
  } finally {
    meter.budget = outer;
  }
}
