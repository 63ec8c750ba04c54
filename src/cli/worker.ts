import { once } from "node:events";
import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { counted } from "../report/text/layout.js";
import { serveQueue } from "../jobs/node/queue.js";
import { threads } from "../jobs/node/workers.js";
import { THREAD_ENTRY } from "../search/node/thread.js";
import { addExamples, jsonOption, seconds } from "./io/flags.js";
import { untilStopped, workersOption } from "./io/long-run.js";
import { note, print, printJson, warn } from "./io/output.js";

interface Options {
  readonly queue: string;
  readonly workers?: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Run the jobs that `search --queue` and `census --queue` hand out, until Ctrl-C. " +
        "It needs the package bullmq.",
    )
    .requiredOption("--queue <url>", "the Redis that holds the jobs")
    .addOption(workersOption())
    .option("--time-limit <seconds>", "take no more jobs after this", seconds)
    .addOption(jsonOption())
    .action(run);
  addExamples(command, "worker --queue redis://127.0.0.1:6379");
}

async function run(options: Options): Promise<void> {
  const { queue, workers: concurrency = availableParallelism(), timeLimit, json } = options;
  const workers = threads(concurrency, THREAD_ENTRY, warn);
  let jobs = 0;
  try {
    const close = await serveQueue(queue, {
      workers,
      concurrency,
      warn,
      onJob(event, key) {
        if (event === "finished") jobs++;
        note(`${event} ${key}`);
      },
    });
    await untilStopped(timeLimit, (signal) => {
      note(`waiting for jobs, ${concurrency} at a time`);
      return once(signal, "abort");
    });
    note("finishing the jobs in hand; Ctrl-C again leaves them to other workers");
    await close();
  } finally {
    await workers.close();
  }
  if (json) printJson({ jobs });
  else print(`ran ${counted(jobs, "job")}`);
}
