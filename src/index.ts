/**
 * Exact Birkhoff–von Neumann decompositions, their laws and their optima. All of this also runs in
 * a browser.
 *
 * @module birkhoff-check
 */
export * from "./matrix/index.js";
export * from "./checkers/certificates/index.js";
export * from "./methods/index.js";
export * from "./problems/index.js";
export * from "./optimum/index.js";
export * from "./laws/index.js";
export * from "./formats/index.js";
export * from "./paper/index.js";
export * from "./audit/index.js";
export * from "./search/index.js";
export * from "./coq/index.js";
