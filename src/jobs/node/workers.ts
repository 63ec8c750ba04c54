import { Piscina } from "piscina";
import type { Job, JobResult } from "../plan.js";

/** Somewhere that jobs run. */
export interface Workers {
  run(job: Job): Promise<JobResult>;
  /** Abandons the jobs that are not done, whose promises may then reject or never settle. */
  close(): Promise<void>;
}

/** Threads of this process. The default export of the module at `filename` runs a job. */
export function threads(count: number, filename: string): Workers {
  const pool = new Piscina<Job, JobResult>({
    filename,
    minThreads: 1,
    maxThreads: count,
    // A thread keeps what it has learned, and its compiled code, from one batch to the next.
    idleTimeout: Infinity,
  });
  return { run: (job) => pool.run(job), close: () => pool.destroy() };
}
