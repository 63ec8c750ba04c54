import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { Budget, type Progress } from "../../core/budget.js";
import type { JobResult, Plan } from "../../jobs/plan.js";
import { Checkpoint } from "../../jobs/node/checkpoint.js";
import { drive } from "../../jobs/node/drive.js";
import { queueWorkers } from "../../jobs/node/queue.js";
import { threads } from "../../jobs/node/workers.js";
import { resultSchema } from "../../search/jobs.js";
import { THREAD_ENTRY } from "../../search/node/thread.js";
import { seconds, wholeNumber } from "./flags.js";
import { note, warn } from "./output.js";
import { withProgress } from "./progress.js";

/** The values of the flags that {@link addLongRunOptions} adds. */
export interface LongRunOptions {
  readonly workers?: number;
  readonly queue?: string;
  readonly checkpoint?: string;
  readonly timeLimit?: number;
}

export function workersOption(): Option {
  return new Option("--workers <count>", "how many threads (default: one a core)").argParser(
    wholeNumber(1, 1024),
  );
}

/** Adds the flags that say where jobs run. None of them changes the result of a finished run. */
export function addLongRunOptions(command: Command): Command {
  const options = [
    workersOption().conflicts("queue"),
    new Option("--queue <url>", "hand the jobs to `worker` commands, through Redis"),
    new Option("--checkpoint <file>", "save each job's result here, and resume from it"),
    new Option("--time-limit <seconds>", "stop then, with what has been found").argParser(seconds),
  ];
  for (const option of options) command.addOption(option.helpGroup("Long runs:"));
  return command;
}

/** The longest delay that `setTimeout` honours. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Runs work that is told to stop at the time limit, or at the first Ctrl-C or SIGTERM. */
export async function untilStopped<T>(
  timeLimit: number | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  const delay = 1000 * (timeLimit ?? Infinity);
  const timer = delay <= MAX_DELAY_MS ? setTimeout(stop, delay) : undefined;
  process.once("SIGINT", stop).once("SIGTERM", stop);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}

/** Runs a plan as the flags say, showing its progress. Returns whether it got to the end. */
export async function runLong(
  plan: Plan<unknown>,
  options: LongRunOptions,
  watch: { status?: () => string; onResult?: (result: JobResult) => void } = {},
): Promise<boolean> {
  const path = options.checkpoint;
  const checkpoint = path === undefined ? undefined : await Checkpoint.open(path, resultSchema);
  if (checkpoint?.results.size) note(`resuming: ${path} holds ${checkpoint.results.size} results`);
  const workers =
    options.queue === undefined
      ? threads(options.workers ?? availableParallelism(), THREAD_ENTRY, warn)
      : await queueWorkers(options.queue, warn);
  const finished = await untilStopped(options.timeLimit, (signal) =>
    withProgress((show) => {
      const onProgress = (progress: Progress) =>
        show({ ...progress, status: progress.status + (watch.status?.() ?? "") });
      const budget = new Budget({ signal, onProgress });
      return drive(plan, { workers, checkpoint, budget, onResult: watch.onResult });
    }),
  ).finally(() => workers.close());
  if (finished) return true;
  const resume = path === undefined ? "with --checkpoint FILE a run can" : "run it again to";
  note(`stopped early; ${resume} resume`);
  return false;
}
