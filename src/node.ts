/**
 * The parts that need files, processes or threads.
 *
 * @module birkhoff-check/node
 */
export * from "./audit/node/index.js";
export { milpOptimum } from "./optimum/node/milp-optimum.js";
