export { balanceMatrix } from "../matrix/balancing/balance.js";
export { limits } from "../core/limits.js";
export type {
  Labels,
  LoadedMatrix,
  Padding,
  Repair,
  Scaling,
} from "../matrix/balancing/loaded-matrix.js";
export { readMatrices } from "./read-matrices.js";
export { readProblems } from "./read-problems.js";
export type { BalanceOptions, ReadOptions } from "../matrix/given/read-options.js";
