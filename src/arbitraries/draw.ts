import fc from "fast-check";
import { seededGenerator } from "../core/random.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { sumOfTerms } from "../matrix/decomposition.js";
import { inLowestTerms } from "../matrix/transforms.js";
import { type Domain, fitWeights } from "./domain.js";
import { exactly, type MatrixClass, matrixClasses, permutations } from "./matrix-classes.js";

/** The matrices of one class and order. With `maxTerms`, each has a decomposition that short. */
export function matricesOf(
  matrixClass: MatrixClass,
  order: number,
  limits: Domain & { maxTerms?: number } = {},
): fc.Arbitrary<BalancedMatrix> {
  return matrixClass.weights(order).chain((drawn) => {
    const weights = fitWeights(drawn.slice(0, limits.maxTerms), limits);
    const lists =
      matrixClass.permutations?.(order, drawn.length) ?? exactly(drawn.length, permutations(order));
    return lists.map((list) =>
      sumOfTerms(weights.map((coefficient, term) => ({ coefficient, permutation: list[term] }))),
    );
  });
}

/** The class of a draw. The classes take turns, so neighbouring indices have different ones. */
export function classAt(index: number): MatrixClass {
  return matrixClasses[index % matrixClasses.length];
}

/** The matrix that a seed gives at an order and an index, in lowest integer terms. */
export function drawMatrix(
  seed: number,
  order: number,
  index: number,
  limits?: Parameters<typeof matricesOf>[2],
): BalancedMatrix {
  const random = new fc.Random(seededGenerator(seed, index * 1024 + order));
  return inLowestTerms(matricesOf(classAt(index), order, limits).generate(random, undefined).value);
}
