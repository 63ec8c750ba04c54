export {
  type BalancedMatrix,
  balancedMatrix,
  entry,
  isZero,
  matrixToJson,
  type ScaledMatrix,
  toRows,
} from "./balanced-matrix.js";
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
export { InputError } from "../core/input-error.js";
export type { Permutation } from "./permutation.js";
export type { Support } from "./support.js";
export {
  blockDiagonal,
  compareSize,
  doublyStochastic,
  inLowestTerms,
  reorder,
  scale,
  transpose,
} from "./transforms.js";
