/** Runs the built-in methods off the main thread, which stays free to show progress and to stop. */
import { ONE } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import type { Workers } from "../../jobs/node/workers.js";
import { balancedFromSparse, type ScaledMatrix } from "../../matrix/balanced-matrix.js";
import { decompose, type DecomposeOptions } from "../../methods/decompose.js";
import type { Method } from "../../methods/methods.js";
import { verifiedTerms } from "../../subjects/verified-terms.js";
import { type Contestant, type Score, scoreOf } from "../comparison.js";

/** Where the threads find this module. */
export const COMPARE_ENTRY = import.meta.url;

interface CountJob {
  readonly kind: "count";
  /** The scale changes no count, so the matrix travels in lowest integer terms. */
  readonly matrix: Omit<ScaledMatrix, "unit">;
  readonly options: DecomposeOptions;
}

export function methodContestant(
  method: Method,
  options: DecomposeOptions,
  workers: Workers,
): Contestant {
  return {
    name: method,
    score({ matrix: { order, rowStart, columns, multiples } }) {
      const matrix = { order, rowStart, columns, multiples };
      const job: CountJob = { kind: "count", matrix, options: { ...options, method } };
      return workers.run(job) as Promise<Score>;
    },
  };
}

export default function count(job: CountJob): Score {
  const matrix = balancedFromSparse({ ...job.matrix, unit: ONE });
  try {
    return scoreOf(verifiedTerms(matrix, decompose(matrix, job.options)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message, unsupported: true };
  }
}
