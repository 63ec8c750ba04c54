import type { Budget } from "../../core/budget.js";
import type { Job, JobResult, Plan } from "../plan.js";
import type { Checkpoint } from "./checkpoint.js";
import { jobKey } from "./job-key.js";
import type { Workers } from "./workers.js";

/** Where a plan's jobs run, and what watches them. */
export interface DriveOptions {
  readonly workers: Workers;
  /** Supplies the results that it has, and is given each new one at once. Default: none. */
  readonly checkpoint?: Checkpoint;
  /** Stops the plan where it is, and hears of each job that ends. */
  readonly budget: Budget;
  /** Called with each job's result, new or saved. Default: none. */
  readonly onResult?: (result: JobResult) => void;
}

/** Runs a plan on workers. Returns whether it got to the end. */
export async function drive(plan: Plan<unknown>, options: DriveOptions): Promise<boolean> {
  const { workers, checkpoint, budget, onResult } = options;
  const resultOf = async (job: Job): Promise<JobResult> => {
    const key = jobKey(job);
    const saved = checkpoint?.results.get(key);
    if (saved) return saved;
    const result = await workers.run(job);
    checkpoint?.add(key, result);
    return result;
  };

  for (let next = plan.next(); !next.done;) {
    const { stage, jobs } = next.value;
    let done = 0;
    budget.report(done, jobs.length, stage);
    const batch = jobs.map(async (job) => {
      const result = await resultOf(job);
      if (budget.isSpent) return result;
      onResult?.(result);
      budget.report(++done, jobs.length, stage);
      return result;
    });
    const results = await budget.race(Promise.all(batch));
    if (!results) return false;
    next = plan.next(results);
  }
  return true;
}
