import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import type { ReadOptions } from "../matrix/given/read-options.js";
import { loadProblem } from "../problems/load-problem.js";
import type { LoadedProblem, ProblemOptions } from "../problems/problem.js";
import { otherProblems, posesPairProblem } from "../problems/problems.js";
import { loadBalanced, readWith } from "./read-matrices.js";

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
  return readWith(source, options, { load: loadProblem, advisers: [otherProblems] });
}

/** {@link readMatrices}, whose refusal first names any other problem that the matrix looks like. */
export async function readBalancedProblems(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadOptions & ProblemOptions,
): Promise<LoadedMatrix[]> {
  return readWith(source, options, {
    advisers: [otherProblems],
    load: (given, found, tried) =>
      // Another problem is loaded only in a trial of the advice, whose result is not used.
      posesPairProblem(tried)
        ? (loadProblem(given, found, tried) as never)
        : loadBalanced(given, found, tried),
  });
}
