import { greedy } from "../../methods/kernel/greedy.js";
import { balancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import { approach, type Move, type IntegerRows, THOROUGH_ORDER } from "./rows.js";

/** The most pieces that a long decomposition is cut into, and the most terms changed singly. */
const MAX_PIECES = 16;

/** Decomposes the matrix, and sums the terms again with lower coefficients. */
export function* lighterTerms(rows: IntegerRows): Generator<Move> {
  const terms = greedy(balancedMatrix(rows));
  const weights = terms.map((term) => term.coefficient.n);
  for (const [name, lighter] of lighterWeights(weights, rows.length <= THOROUGH_ORDER)) {
    const result = tabulate(rows.length, () => 0n);
    terms.forEach(({ permutation }, term) => {
      if (lighter[term] === 0n) return;
      permutation.forEach((column, row) => (result[row][column] += lighter[term]));
    });
    yield [name, result];
  }
}

/** `weights` never increase, as Greedy leaves them. */
function* lighterWeights(weights: bigint[], thorough: boolean): Generator<[string, bigint[]]> {
  const count = weights.length;
  const lowered = (chosen: (term: number) => boolean, by: bigint) =>
    weights.map((weight, term) => (!chosen(term) ? weight : weight > by ? weight - by : 0n));
  const without = (chosen: (term: number) => boolean) => lowered(chosen, weights[0]);

  // The two extremes keep the range of the entries, which is what breaks floating-point code.
  yield ["remove terms", without((term) => term > 0 && term < count - 1)];
  for (let pieces = 2; pieces < 2 * count && pieces <= MAX_PIECES; pieces *= 2) {
    for (let piece = 0; piece < pieces; piece++) {
      yield ["remove terms", without((term) => Math.floor((term * pieces) / count) === piece)];
    }
  }
  for (const cap of approach(1n, weights[0])) {
    yield [
      "lower the largest coefficients",
      weights.map((weight) => (weight < cap ? weight : cap)),
    ];
  }
  for (let leading = Math.min(count, MAX_PIECES); leading > 0; leading--) {
    const least = weights[leading - 1];
    for (const by of [least - (weights[leading] ?? 1n), least / 2n, 1n]) {
      yield ["lower coefficients together", lowered((term) => term < leading, by)];
    }
  }
  if (count > MAX_PIECES && !thorough) return;
  for (const [one, weight] of weights.entries()) {
    for (const by of [weight, weight - 1n, weight / 2n, 1n]) {
      yield [
        by === weight ? "remove a term" : "lower a coefficient",
        lowered((t) => t === one, by),
      ];
    }
  }
  if (!thorough) return;
  for (let one = 0; one < count; one++) {
    for (let other = 0; other < one; other++) {
      yield ["lower coefficients together", lowered((term) => term === one || term === other, 1n)];
    }
  }
}
