/**
 * The parts that need files, processes or threads.
 *
 * @module birkhoff-check/node
 */
export * from "./audit/node/index.js";
export * from "./optimum/node/index.js";
