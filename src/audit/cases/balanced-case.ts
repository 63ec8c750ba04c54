import type { OptimumBounds } from "../../laws/law.js";
import { type BalancedMatrix, toRows } from "../../matrix/balanced-matrix.js";
import { doublyStochastic } from "../../matrix/transforms.js";
import type { Posed } from "../judge.js";
import type { Case } from "../problem.js";

/** A way in which real input falls short of being balanced. */
export interface Noise {
  readonly name: string;
  /** Changes the entries of a matrix of line sum 1. `wobble` gives random numbers from −1 to 1. */
  readonly spoil: (rows: number[][], wobble: () => number) => number[][];
}

/** A matrix of line sum 1 to be decomposed. */
export interface BalancedCase extends Case, Posed {
  /** What is known of the optimum beforehand. */
  readonly optimum?: OptimumBounds;
  /** How the rows were made from the matrix, if they differ from it. */
  readonly spoiledBy?: Noise;
}

/** The case that sends a matrix scaled to line sum 1. */
export function balancedCase(
  described: Omit<BalancedCase, "matrix" | "rows">,
  given: BalancedMatrix,
): BalancedCase {
  const matrix = doublyStochastic(given);
  return { ...described, matrix, rows: toRows(matrix) };
}
