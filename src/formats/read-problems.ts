import { lenientOptions } from "../core/options.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import { READ_TYPES, type ReadOptions } from "../matrix/given/read-options.js";
import { loadProblem } from "../problems/load-problem.js";
import type { LoadedProblem, ProblemOptions } from "../problems/problem.js";
import { otherProblems, posesPairProblem } from "../problems/problems.js";
import { loadBalanced, type Loader, readWith } from "./read-matrices.js";

/**
 * Reads a file as {@link readMatrices} does, and takes each matrix in it as the problem that the
 * options name. The result's `matrix` is one that `decompose`, `verify` and `draw` accept.
 *
 * @throws {@link InputError} naming the place, and the options under which the file can be read.
 * @example
 * ```ts
 * const [{ matrix, labels }] = await readProblems(csvText, { problem: "assignment" });
 * ```
 */
export async function readProblems(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadOptions & ProblemOptions = {},
): Promise<LoadedProblem[]> {
  const read = lenientOptions("readProblems", options, { ...READ_TYPES, problem: "string" });
  return readWith(source, read, asProblem);
}

/** Takes each matrix as the problem that the options name. */
export const asProblem: Loader<ReadOptions & ProblemOptions, LoadedProblem> = {
  load: loadProblem,
  advisers: [otherProblems],
};

/** Balances each matrix. Where a problem can be chosen, a refusal first names one that it looks like. */
export const asBalancedProblem: Loader<ReadOptions & ProblemOptions, LoadedMatrix> = {
  advisers: [(given, options) => (options.problem ? otherProblems(given, options) : [])],
  load: (given, found, tried) =>
    // Another problem is loaded only in a trial of the advice, whose result is not used.
    posesPairProblem(tried)
      ? (loadProblem(given, found, tried) as never)
      : loadBalanced(given, found, tried),
};
