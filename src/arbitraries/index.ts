/**
 * Generators of balanced matrices, for properties of your own written with fast-check. The audit
 * and the search draw from the same classes of matrices, and shrink with the same shrinker.
 *
 * @module birkhoff-check/arbitraries
 */
export * from "./balanced-matrices.js";
export { permutations } from "./matrix-classes.js";
export * from "./problems/problem-matrices.js";
export { smallerMatrices } from "./shrink/shrinker.js";
