import { InputError } from "../core/input-error.js";
import { absolute } from "../matrix/given/compact.js";
import type { FoundMatrix, GivenMatrix } from "../matrix/given/given-matrix.js";
import type { LoadedProblem, ProblemOptions } from "./problem.js";
import { problemNamed } from "./problems.js";

/** Hands a matrix, as a reader gave it, to the problem that the options name. */
export function loadProblem(
  given: GivenMatrix,
  found: Partial<FoundMatrix>,
  options: ProblemOptions,
): LoadedProblem {
  const { name, accept } = problemNamed(options.problem);
  if (given.height === 0 || given.width === 0) throw new InputError("the matrix is empty");
  if (name !== "balanced" && (options.pad || options.scale)) {
    const changed = options.pad ? "padded" : "scaled";
    throw new InputError(`only a balanced matrix is ${changed}; the ${name} may have any sums`);
  }
  // A balanced matrix takes absolute values as a step of its balancing.
  const entries = name !== "balanced" && options.abs ? absolute(given) : given;
  const id = found.id !== undefined && { id: found.id };
  return { ...id, problem: name, ...accept(entries, options, found) };
}
