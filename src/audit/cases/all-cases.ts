import { classAt, drawMatrix } from "../../arbitraries/draw.js";
import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { compareSize, doublyStochastic } from "../../matrix/transforms.js";
import type { CorpusEntry, ValidCase } from "./case.js";
import { corpus } from "./corpus.js";
import { edgeCases } from "./edge-cases.js";

/** The case of a counterexample, with a decomposition that is shorter than a heuristic's. */
export function corpusCase(entry: CorpusEntry): ValidCase {
  const matrix = balancedMatrix(entry.matrix);
  const terms = toTerms(entry.terms).map((term) => ({
    ...term,
    coefficient: term.coefficient.div(matrix.lineSum),
  }));
  return {
    name: entry.name,
    catches: `A heuristic that is taken for optimal: this is a miss of ${entry.target}.`,
    matrix: doublyStochastic(matrix),
    optimum: { lowerBound: entry.lowerBound, terms },
  };
}

export function randomCase(seed: number, order: number, index: number): ValidCase {
  const { name, catches } = classAt(index);
  return { name, catches, matrix: doublyStochastic(drawMatrix(seed, order, index)) };
}

/**
 * Most cases are small, where they are cheap and the optimum is in reach. The rest are spread
 * evenly up to the largest order.
 */
function orders(count: number, maxOrder: number): number[] {
  const spread = (length: number, low: number, high: number) =>
    Array.from({ length }, (_, index) => {
      const [from, to] = [Math.min(low, maxOrder), Math.min(high, maxOrder)];
      return to - Math.floor((index * (to - from + 1)) / length);
    });
  const [large, medium] = [Math.ceil(count * 0.12), Math.floor(count * 0.22)];
  return [
    ...spread(large, 17, maxOrder),
    ...spread(medium, 7, 16),
    ...spread(count - large - medium, 2, 6),
  ];
}

/** The edge cases, the corpus and `count` random matrices, smallest first. */
export function validCases(seed: number, count: number, maxOrder: number): ValidCase[] {
  return [
    ...edgeCases(maxOrder),
    ...corpus.filter((entry) => entry.matrix.length <= maxOrder).map(corpusCase),
    // The seed also shifts the classes, so that each meets every order on some seed.
    ...orders(count, maxOrder).map((order, index) =>
      randomCase(seed, order, index + (seed % 1000)),
    ),
  ].sort((a, b) => compareSize(a.matrix, b.matrix));
}
