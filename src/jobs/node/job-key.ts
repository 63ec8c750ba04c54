import { createHash } from "node:crypto";
import type { Job } from "../plan.js";

/**
 * Names what jobs and their results mean. A release that changes what any job computes, such as
 * how classes are shared out or attempts draw, takes a new number; old results then match no job.
 */
export const JOB_FORMAT = "birkhoff-check/job/1";

/** What a job's result is filed under, in a checkpoint or in Redis. */
export function jobKey(job: Job): string {
  const digest = createHash("sha256").update(JOB_FORMAT).update(JSON.stringify(job)).digest("hex");
  return `${job.kind}-${digest.slice(0, 32)}`;
}
