import { Worker } from "node:worker_threads";
import type { Proof } from "../../checkers/certificates/certificate.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import { InputError } from "../../core/input-error.js";
import type { Optimum } from "../optimum.js";
import type { OptimumLimits } from "../solve.js";

/** What the thread is to do. */
export interface SolverTask extends OptimumLimits {
  readonly matrix: BalancedMatrix;
  readonly solver: "exact" | "milp";
  /** Whether to go on and list every optimum. */
  readonly all?: boolean;
}

/** How far a job has come. */
export interface Standing extends Optimum {
  /** The proof of the exact solver's bound. */
  readonly proof?: Proof;
  /** Every optimum, once the list is complete. */
  readonly optima?: Term[][];
}

/** What the thread posts. */
export type Message = { readonly standing: Standing } | { readonly refusal: string };

/**
 * Runs a job on another thread, so that this one stays free to show progress and to take a signal.
 * When `signal` aborts, the answer is the latest standing, or else the first one to come.
 */
export function runInThread(
  job: SolverTask,
  signal: AbortSignal,
  onProgress: (standing: Standing) => void,
): Promise<Standing> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./thread.js", import.meta.url), { workerData: job });
    let latest: Standing | undefined;
    const stop = () => void (latest && worker.terminate());
    signal.addEventListener("abort", stop);
    worker.on("message", (message: Message) => {
      if ("refusal" in message) return reject(new InputError(message.refusal));
      const { terms, optima } = message.standing;
      // A fraction loses its class on the way between threads, and toTerms gives it back.
      latest = { ...message.standing, terms: toTerms(terms), optima: optima?.map(toTerms) };
      onProgress(latest);
      if (signal.aborted) stop();
    });
    worker.on("error", (error: NodeJS.ErrnoException) => {
      // A proof can outgrow the memory, and the bounds so far are none the worse for it.
      if (!latest || error.code !== "ERR_WORKER_OUT_OF_MEMORY") reject(error);
    });
    worker.on("exit", () => {
      signal.removeEventListener("abort", stop);
      if (latest) resolve(latest);
      else reject(new Error("the search ended without a result"));
    });
  });
}
