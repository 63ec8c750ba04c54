// The entry point of the thread that in-thread.ts starts.
import { parentPort, workerData } from "node:worker_threads";
import { toExact } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { listOptima } from "../all-optima.js";
import { summarize } from "../optimum.js";
import { type Bounds, budgetOf, solve } from "../solve.js";
import { type SolverTask, type Message, type Standing } from "./in-thread.js";
import { milpOptimum } from "./milp-optimum.js";

const post = (message: Message) => parentPort?.postMessage(message);
const report = (standing: Standing) => post({ standing });
const standingAt = (bounds: Bounds): Standing => ({ ...summarize(bounds), proof: bounds.proof });

async function work({ matrix: sent, solver, all, ...limits }: SolverTask): Promise<void> {
  const matrix = { ...sent, unit: toExact(sent.unit), lineSum: toExact(sent.lineSum) };
  if (solver === "milp")
    return report(await milpOptimum(matrix, { ...limits, onProgress: report }));
  const budget = budgetOf(matrix, limits);
  const bounds = solve(matrix, limits, (better) => report(standingAt(better)), budget);
  if (all) report({ ...standingAt(bounds), optima: listOptima(matrix, limits, bounds, budget) });
}

await work(workerData as SolverTask).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  post({ refusal: error.message });
});
