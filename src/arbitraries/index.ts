/**
 * Generators of balanced matrices, for properties of your own written with fast-check.
 *
 * @module birkhoff-check/arbitraries
 */
export { balancedMatrices } from "./balanced-matrices.js";
export {
  blockDiagonalMatrices,
  denseMatrices,
  fractionMatrices,
  hugeMatrices,
  permutationSums,
  sparseMatrices,
  type SumConstraints,
  tiedMatrices,
  tinyMatrices,
  wideRangeMatrices,
} from "./matrix-classes.js";
export { smallerMatrices } from "./shrink/smaller-matrices.js";
export { type OrderConstraints, permutations } from "./weighted-permutations.js";
