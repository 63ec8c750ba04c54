/**
 * The three problems: balanced matrices, assignments and demands. Each is one record in the list
 * in problems.ts, which says how to accept its matrix and find its terms. `decompose` and `draw`
 * work from those records. Read problem.ts first, and then assignment/assignment.ts.
 */
export { decompose } from "./decompose.js";
export { type Draw, draw, type DrawOptions, type Draws } from "./draw/draw.js";
export type { ProblemMatrixLike } from "./to-problem.js";
export type { Pair, PairTerm, PairTermJson, PairTermLike } from "./pair-term.js";
export type {
  LoadedProblem,
  PairProblem,
  PairProblemOptions,
  ProblemName,
  ProblemOptions,
} from "./problem.js";
export { PROBLEMS } from "./problems.js";
export type { RectangularCells, RectangularMatrix } from "./rectangular-matrix.js";
