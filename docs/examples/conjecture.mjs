import { greedy, optimum } from "birkhoff-check";

// A guess: Greedy is optimal on every matrix that has a zero.
export function holds(matrix) {
  if (matrix.multiples.length === matrix.order ** 2) return true;
  return greedy(matrix).length <= optimum(matrix, { maxWork: 2000 }).terms.length;
}
