export { balanceMatrix } from "./balancing/balance.js";
export { limits } from "./limits.js";
export type { Labels, LoadedMatrix, Padding, Repair } from "./loaded-matrix.js";
export { readMatrices } from "./read-matrices.js";
export type { BalanceOptions, ReadOptions } from "./read-options.js";
