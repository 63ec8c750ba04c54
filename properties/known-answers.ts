import { balancedMatrix } from "../src/matrix/balanced-matrix.js";

/** Lemma 1 of the paper, as its Fig. 1a prints it. */
export const lemma1 = balancedMatrix([
  [3, 264, 132, 528, 96],
  [80, 5, 258, 40, 640],
  [544, 144, 72, 6, 257],
  [136, 34, 513, 320, 20],
  [260, 576, 48, 129, 10],
]);

/** Six terms with halves in their coefficients, and seven with integers. */
export const needsFractions = balancedMatrix([
  [0, 2, 6, 0, 6, 0],
  [0, 0, 3, 0, 5, 6],
  [5, 5, 0, 0, 0, 4],
  [6, 0, 0, 4, 0, 4],
  [0, 0, 5, 6, 3, 0],
  [3, 7, 0, 4, 0, 0],
]);

const miss = (target, optimum, rows) => ({ target, optimum, matrix: balancedMatrix(rows) });

/** A miss of each target: the heuristic takes one term more than the optimum. */
// prettier-ignore
export const misses = [
  miss("birkhoff-some", 3, [[1, 1, 2], [1, 2, 1], [2, 1, 1]]),
  miss("greedy-some", 4, [[1, 2, 3], [2, 2, 2], [3, 2, 1]]),
  miss("greedy-every", 4, [[1, 2, 4], [2, 3, 2], [4, 2, 1]]),
  miss("birkhoff-every", 5, [[0, 3, 4, 4], [3, 2, 3, 3], [4, 3, 0, 4], [4, 3, 4, 0]]),
  miss("family", 9, [[17, 12, 20, 52], [27, 27, 39, 8], [21, 50, 22, 8], [36, 12, 20, 33]]),
];
