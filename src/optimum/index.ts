export { allOptima } from "./all-optima.js";
export { certify } from "./certify.js";
export { lowerBound } from "../matrix/lower-bound.js";
export { lpFile } from "./lp-file.js";
export { type Optimum, optimum, type OptimumOptions } from "./optimum.js";
export { shortest, type ShortestOptions } from "../methods/shortest/shortest.js";
export type { OptimumLimits } from "./solve.js";
