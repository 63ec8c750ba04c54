import { type Job, type JobResult, runJob } from "./jobs.js";
import type { OnMiss } from "./shrink.js";

/** Jobs that may run in any order, on any workers. */
export interface Batch {
  /** What they are for, in a few words. */
  readonly stage: string;
  readonly jobs: readonly Job[];
}

/**
 * A long computation: it hands out batches and is given each one's results, in the jobs' order.
 * It has no other input, so where and when the jobs ran cannot change what it returns, and replaying
 * it on saved results resumes it.
 */
export type Plan<Result> = Generator<Batch, Result, JobResult[]>;

/** Runs every job in this thread. */
export function runPlan<Result>(plan: Plan<Result>, onMiss?: OnMiss): Result {
  let next = plan.next();
  while (!next.done) next = plan.next(next.value.jobs.map((job) => runJob(job, onMiss)));
  return next.value;
}
