/**
 * Exact matrices, permutations and terms, and the ways to make a matrix balanced: balancing/ repairs
 * and pads, and scaling/ scales. given/ holds a matrix as a file gave it.
 */
export { type BalancedMatrix, balancedMatrix, type ScaledMatrix } from "./balanced-matrix.js";
export {
  minimumAlong,
  subtract,
  sumOfTerms,
  type Term,
  type TermJson,
  type TermLike,
  termsToJson,
  toTerms,
} from "./decomposition.js";
export type { EarlyStopOptions } from "./early-stop.js";
export { type Numeric, toExact } from "../core/exact.js";
export type { Progress } from "../core/budget.js";
export { InputError } from "../core/input-error.js";
export type { MatrixLike, PlainRows } from "./matrix-like.js";
export type { Permutation } from "./permutation.js";
export type { Support } from "./support.js";
export { toNumbers, type WithNumbers } from "./to-numbers.js";
export {
  blockDiagonal,
  compareSize,
  doublyStochastic,
  inLowestTerms,
  reorder,
  scale,
  transpose,
} from "./transforms.js";
export { entry, isZero, matrixToJson, toRows } from "./views.js";
