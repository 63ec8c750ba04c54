import { Piscina } from "piscina";
import { InputError } from "../../core/input-error.js";
import type { Job, JobResult } from "../plan.js";

/** Somewhere that jobs run. */
export interface Workers {
  run(job: Job): Promise<JobResult>;
  /** Abandons the jobs that are not done, whose promises may then reject or never settle. */
  close(): Promise<void>;
}

/** A job that has been asked for, and the means to settle its promise. */
export interface OpenJob {
  readonly job: Job;
  readonly resolve: (result: JobResult) => void;
  readonly reject: (error: Error) => void;
}

/** How Node and piscina say that a thread, and not the job that it ran, has failed. */
const THREAD_FAILURE =
  /\b(?:EMFILE|ENFILE|EAGAIN|ENOMEM)\b|^worker exited|^Cannot find (?:module|package)/;

/**
 * Threads of this process. The default export of the module at `filename` runs a job. When a thread
 * cannot start or exits, its pool is replaced by one half as large, which runs the open jobs again.
 * That is safe because a job is pure. If even a single thread fails, so do the jobs.
 */
export function threads(count: number, filename: string, warn: (text: string) => void): Workers {
  const open = new Set<OpenJob>();
  let pool: Piscina<Job, JobResult> | undefined;
  let replacing: Promise<void> | undefined;
  let size = count;

  function submit(entry: OpenJob): void {
    const own = (pool ??= newPool());
    const settle = (finish: () => void) => open.delete(entry) && finish();
    own.run(entry.job).then(
      (result) => settle(() => entry.resolve(result)),
      (error: NodeJS.ErrnoException) => {
        if (own !== pool) return;
        if (isThreadFailure(error)) replace(own, error);
        else settle(() => entry.reject(error));
      },
    );
  }

  function newPool(): Piscina<Job, JobResult> {
    const created = new Piscina<Job, JobResult>({
      filename,
      minThreads: 1,
      maxThreads: size,
      // A thread keeps what it has learned, and its compiled code, from one batch to the next.
      idleTimeout: Infinity,
    });
    return created.on("error", (error: Error) => replace(created, error));
  }

  function replace(broken: Piscina<Job, JobResult>, error: NodeJS.ErrnoException): void {
    if (broken !== pool) return;
    pool = undefined;
    // Each thread has a heap of its own, so fewer threads would not give one more memory.
    const hopeless = size === 1 || error.code === "ERR_WORKER_OUT_OF_MEMORY";
    if (hopeless) {
      for (const { reject } of open) reject(explained(error));
      open.clear();
    } else {
      size = Math.floor(size / 2);
      warn(
        `a thread failed (${reasonOf(error)}); going on with ${size === 1 ? "one" : `at most ${size}`}`,
      );
    }
    // The old threads must be gone first, as they hold what the new ones were short of.
    replacing = broken.destroy().then(() => {
      replacing = undefined;
      open.forEach(submit);
    });
  }

  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        const entry = { job, resolve, reject };
        open.add(entry);
        if (!replacing) submit(entry);
      }),
    async close() {
      open.clear();
      const last = pool;
      pool = undefined;
      await Promise.all([replacing, last?.destroy()]);
    },
  };
}

function isThreadFailure(error: NodeJS.ErrnoException | undefined): boolean {
  return /^ERR_WORKER_/.test(error?.code ?? "") || THREAD_FAILURE.test(error?.message ?? "");
}

function reasonOf({ message }: Error): string {
  return /\bE[MN]FILE\b/.test(message) ? "too many open files" : message.split("\n")[0];
}

function explained(error: NodeJS.ErrnoException): InputError {
  if (error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return new InputError(
      "a thread ran out of memory; give it more with NODE_OPTIONS=--max-old-space-size=MEGABYTES",
    );
  }
  return new InputError(`not even one thread could run the jobs: ${reasonOf(error)}`);
}
