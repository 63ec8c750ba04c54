import { once } from "node:events";
import { unescape } from "node:querystring";
import type * as BullMQ from "bullmq";
import { InputError, requireFormat } from "../../core/input-error.js";
import type { Job, JobResult } from "../plan.js";
import { JOB_FORMAT, jobKey } from "./job-key.js";
import type { OpenJob, Workers } from "./workers.js";

const QUEUE = "birkhoff-check";

/** A worker that has been silent this long is taken for dead, and its jobs are handed out again. */
const LOCK_MS = 10_000;

/** Results stay in Redis this long, so that a run that is started again finds them. */
const KEEP_SECONDS = 24 * 60 * 60;

/** How often Redis is asked whether it still has the jobs that are waited for. */
const ROLL_CALL_MS = 3000;

/** Since version 6, BullMQ leaves it to the user to install a Redis client. */
const INSTALL = "install it with: npm install bullmq ioredis";

interface Envelope {
  readonly format: string;
  readonly job: Job;
}

/**
 * Hands jobs to the `worker` commands that serve the Redis at this address. Redis may forget its
 * jobs, as when it restarts, and an event may be lost with a connection. So events only make a
 * result come sooner: a regular roll call finds every result, and hands lost jobs out again.
 */
export async function queueWorkers(url: string, warn: (text: string) => void): Promise<Workers> {
  const { Queue, QueueEvents, connection, onError } = await connect(url, warn);
  const queue = new Queue<Envelope, JobResult>(QUEUE, { connection }).on("error", onError);
  const events = new QueueEvents(QUEUE, { connection }).on("error", onError);
  const open = new Set<OpenJob & { readonly key: string }>();
  const settle = (key: string, finish: (entry: OpenJob) => void) => {
    for (const entry of open) if (entry.key === key && open.delete(entry)) finish(entry);
  };
  events
    .on("completed", ({ jobId, returnvalue }) =>
      settle(jobId, ({ resolve }) => resolve(returnvalue as unknown as JobResult)),
    )
    .on("failed", ({ jobId, failedReason }) =>
      settle(jobId, ({ reject }) =>
        reject(new InputError(`a worker could not do a job: ${failedReason}`)),
      ),
    );
  await events.waitUntilReady();
  // A hosted Redis may refuse to list its clients, which is no reason to stop.
  if ((await queue.getWorkers().catch(() => undefined))?.length === 0) {
    warn("no worker serves this queue yet; start one with: birkhoff-check worker --queue URL");
  }

  // Redis keeps one job of an id, so a job that is queued or done already is not run again.
  const handOut = (job: Job) =>
    queue.add(
      job.kind,
      { format: JOB_FORMAT, job },
      { jobId: jobKey(job), removeOnComplete: { age: KEEP_SECONDS }, removeOnFail: true },
    );
  /** Takes a job's result if it has one, and says whether Redis knows the job at all. */
  const isKnown = async (key: string) => {
    const queued = await queue.getJob(key);
    if (queued?.finishedOn) settle(key, ({ resolve }) => resolve(queued.returnvalue));
    return queued !== undefined;
  };
  const rollCall = async () => {
    const waiting = [...open];
    const known = await Promise.all(waiting.map(({ key }) => isKnown(key)));
    const lost = waiting.filter((entry, index) => !known[index] && open.has(entry));
    if (lost.length === 0) return;
    warn(
      `Redis has lost ${lost.length} of the jobs, as happens when it restarts; handing them out again`,
    );
    await Promise.all(lost.map(({ job }) => handOut(job)));
  };
  let calling: Promise<unknown> | undefined;
  const timer = setInterval(() => {
    calling ??= rollCall()
      .catch(onError)
      .finally(() => (calling = undefined));
  }, ROLL_CALL_MS);

  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        const key = jobKey(job);
        open.add({ job, key, resolve, reject });
        // If Redis is away now, a later roll call finds the job missing.
        handOut(job)
          .then(() => isKnown(key))
          .catch(onError);
      }),
    async close() {
      clearInterval(timer);
      open.clear();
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
    throw new InputError(`a queue needs the package bullmq; ${INSTALL}`);
  });
  // Messages name the host alone, since the address may hold a password.
  let cause: string | undefined;
  const connection = connectionTo(address);
  let probe: BullMQ.Queue | undefined;
  try {
    probe = new bullmq.Queue(QUEUE, { connection: { ...connection, retryStrategy: () => null } });
    probe.on("error", (error: NodeJS.ErrnoException) => (cause ??= error.message || error.code));
    await probe.waitUntilReady();
  } catch (error) {
    if (/install ioredis/.test(String(error)))
      throw new InputError(`bullmq needs the package ioredis; ${INSTALL}`);
    throw new InputError(`cannot use Redis at ${address.host}: ${cause ?? String(error)}`);
  } finally {
    await probe?.close().catch(() => undefined);
  }
  let lastWarning = "";
  const onError = ({ message }: Error) => {
    if (message !== lastWarning) warn(`Redis at ${address.host}: ${(lastWarning = message)}`);
  };
  return { ...bullmq, connection, onError };
}

/** Early releases of BullMQ 5 ignore `url` and would go to a default address, so give its parts too. */
function connectionTo({ href, protocol, hostname, port, username, password, pathname }: URL) {
  return {
    url: href,
    host: hostname.replace(/^\[|\]$/g, ""),
    port: Number(port || 6379),
    ...(username && { username: unescape(username) }),
    ...(password && { password: unescape(password) }),
    ...(/^\/\d+$/.test(pathname) && { db: Number(pathname.slice(1)) }),
    ...(protocol === "rediss:" && { tls: {} }),
  };
}
