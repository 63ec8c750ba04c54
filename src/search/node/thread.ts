import { type Job, type JobResult, runJob } from "../jobs.js";

/** The entry point of a worker thread. */
export default function work(job: Job): JobResult {
  return runJob(job);
}
