/**
 * Long computations as plans of pure jobs. This folder knows nothing of what a job computes: node/
 * runs any plan on threads, through Redis or from a checkpoint.
 */

/** A few seconds' work, as plain JSON. Everything that its result depends on is in it. */
export interface Job {
  readonly kind: string;
}

/** What a job returns, as plain JSON. */
export type JobResult = object;

/**
 * A long computation. It yields batches of jobs that may run in any order, each batch with a few
 * words on what it is for, and is given their results in the jobs' order. It has no other input, so
 * where and when the jobs ran cannot change what it returns, and saved results resume it.
 */
export type Plan<Result, Its extends Job = Job> = Generator<
  { readonly stage: string; readonly jobs: readonly Its[] },
  Result,
  JobResult[]
>;

/** Runs every job in this thread. */
export function runPlan<Result, Its extends Job>(
  plan: Plan<Result, Its>,
  runJob: (job: Its) => JobResult,
): Result {
  let next = plan.next();
  while (!next.done) next = plan.next(next.value.jobs.map((job) => runJob(job)));
  return next.value;
}
