export { milpOptimum } from "./milp-optimum.js";
