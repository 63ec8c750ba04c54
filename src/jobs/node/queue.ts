import { once } from "node:events";
import type * as BullMQ from "bullmq";
import { InputError, requireFormat } from "../../core/input-error.js";
import type { Job, JobResult } from "../plan.js";
import { JOB_FORMAT, jobKey } from "./job-key.js";
import type { Workers } from "./workers.js";

const QUEUE = "birkhoff-check";

/** A worker that has been silent this long is taken for dead, and its jobs are handed out again. */
const LOCK_MS = 10_000;

/** Results stay in Redis this long, so that a run that is started again finds them. */
const KEEP_SECONDS = 24 * 60 * 60;

interface Envelope {
  readonly format: string;
  readonly job: Job;
}

/** Hands jobs to the `worker` commands that serve the Redis at this address. */
export async function queueWorkers(url: string, warn: (text: string) => void): Promise<Workers> {
  const { Queue, QueueEvents, connection, onError } = await connect(url, warn);
  const queue = new Queue<Envelope, JobResult>(QUEUE, { connection }).on("error", onError);
  const events = new QueueEvents(QUEUE, { connection }).on("error", onError);
  // Each job that is waited for listens to both.
  for (const emitter of [queue, events]) emitter.setMaxListeners(0);
  await events.waitUntilReady();
  if ((await queue.getWorkersCount()) === 0) {
    warn("no worker serves this queue yet; start one with: birkhoff-check worker --queue URL");
  }
  return {
    async run(job) {
      // Redis keeps one job of an id, so a job that is queued or done already is not run again.
      const options = {
        jobId: jobKey(job),
        removeOnComplete: { age: KEEP_SECONDS },
        removeOnFail: true,
      };
      const queued = await queue.add(job.kind, { format: JOB_FORMAT, job }, options);
      return queued.waitUntilFinished(events);
    },
    async close() {
      // Not awaited: while Redis is away, the word that the connection has ended never comes.
      queue.disconnect().catch(onError);
      await events.close();
    },
  };
}

/** How to serve a queue. */
export interface ServeOptions {
  /** Runs the jobs off this thread, which must stay free to renew their locks. */
  readonly workers: Workers;
  /** How many jobs to take at a time. */
  readonly concurrency: number;
  readonly onJob: (event: "started" | "finished", key: string) => void;
  readonly warn: (text: string) => void;
}

/** Takes jobs from the queue until the function that it returns is called. */
export async function serveQueue(url: string, options: ServeOptions): Promise<() => Promise<void>> {
  const { workers, concurrency, onJob, warn } = options;
  const { Worker, connection, onError } = await connect(url, warn);
  const process = async ({ data }: BullMQ.Job<Envelope>) => {
    requireFormat(data, JOB_FORMAT);
    onJob("started", jobKey(data.job));
    const result = await workers.run(data.job);
    onJob("finished", jobKey(data.job));
    return result;
  };
  const worker = new Worker(QUEUE, process, {
    connection,
    concurrency,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 2,
    maxStalledCount: 100,
  });
  worker.on("error", onError).on("failed", (_, error) => warn(`a job failed: ${error.message}`));
  await worker.waitUntilReady();
  return async () => {
    // The jobs in hand are finished, unless Redis is away and can't take their results.
    await Promise.race([worker.pause(), once(worker, "error")]);
    await worker.close(true);
  };
}

/** Loads BullMQ and tries the address once. Later connections retry for as long as it takes. */
async function connect(url: string, warn: (text: string) => void) {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.host || !["redis:", "rediss:"].includes(address.protocol)) {
    throw new InputError("the queue must be an address such as redis://127.0.0.1:6379");
  }
  const bullmq = await import("bullmq").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError("a queue needs the package bullmq; install it with: npm install bullmq");
  });
  // Messages name the host alone, since the address may hold a password.
  let cause: string | undefined;
  const probe = new bullmq.Queue(QUEUE, { connection: { url, retryStrategy: () => null } });
  probe.on("error", (error: NodeJS.ErrnoException) => (cause ??= error.message || error.code));
  try {
    await probe.waitUntilReady();
  } catch (error) {
    throw new InputError(`cannot use Redis at ${address.host}: ${cause ?? String(error)}`);
  } finally {
    await probe.close();
  }
  let lastWarning = "";
  const onError = ({ message }: Error) => {
    if (message !== lastWarning) warn(`Redis at ${address.host}: ${(lastWarning = message)}`);
  };
  return { ...bullmq, connection: { url }, onError };
}
