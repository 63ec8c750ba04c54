/**
 * The moves that make a smaller matrix from a larger one. Each changes the terms of Greedy's
 * decomposition and adds them up again, so its result is balanced whatever it does to them.
 */
import { sumOfTerms } from "../../matrix/decomposition.js";
import { identity, type Permutation } from "../../matrix/permutation.js";
import { inLowestTerms } from "../../matrix/transforms.js";
import { greedy } from "../../methods/kernel/greedy.js";
import type { Pass } from "./shrinker.js";

/** A decomposition in integers. As Greedy leaves them, the weights never increase. */
interface Terms {
  readonly weights: readonly bigint[];
  readonly permutations: readonly Permutation[];
}

/** Up to this order a move is tried in every place. Above it there are too many places. */
const THOROUGH_ORDER = 6;

/** The most pieces that a long decomposition is cut into, and the most terms changed singly. */
const PIECES = 16;

export const scaleDown = move("scale down and round", function* ({ weights }) {
  const [heaviest] = weights;
  for (const top of approach(heaviest)) {
    yield { weights: weights.map((weight) => (weight * top + heaviest / 2n) / heaviest) };
    yield { weights: weights.map((weight) => (weight * top + heaviest - 1n) / heaviest) };
  }
});

export const moves: readonly Pass[] = [
  move("merge lines", function* ({ permutations }, order) {
    for (const size of approach(BigInt(order))) {
      yield { permutations: permutations.map((list) => truncated(list, Number(size))) };
    }
    for (let row = 0; row < order && order > 1; row += Math.ceil(order / 12)) {
      for (const column of order <= THOROUGH_ORDER ? identity(order) : [permutations[0][row]]) {
        yield { permutations: permutations.map((list) => without(list, row, column)) };
      }
    }
  }),
  move("remove terms", function* ({ weights }) {
    const count = weights.length;
    // The two extremes keep the range of the entries, which is what breaks floating-point code.
    yield lowered(weights, weights[0], (term) => term > 0);
    yield lowered(weights, weights[0], (term) => term > 0 && term < count - 1);
    for (let pieces = 2; pieces < 2 * count && pieces <= PIECES; pieces *= 2) {
      for (const piece of identity(pieces)) {
        yield lowered(weights, weights[0], (term) => Math.floor((term * pieces) / count) === piece);
      }
    }
  }),
  scaleDown,
  move("lower coefficients", function* ({ weights }, order) {
    for (const [last, least] of weights.slice(0, PIECES).entries()) {
      for (const by of [least - (weights[last + 1] ?? 1n), least - 1n, least / 2n, 1n]) {
        yield lowered(weights, by, (term) => term <= last);
        yield lowered(weights, by, (term) => term === last);
      }
      for (const other of identity(order <= THOROUGH_ORDER ? last : 0)) {
        yield lowered(weights, 1n, (term) => term === last || term === other);
      }
    }
  }),
  // The line sum stays, but the support may get thinner, or a common divisor may appear.
  move("exchange two columns of a term", function* ({ permutations }, order) {
    for (const [term, list] of permutations.slice(0, PIECES).entries()) {
      for (const i of identity(Math.min(order, THOROUGH_ORDER))) {
        for (const j of identity(i)) {
          yield { permutations: permutations.with(term, list.with(i, list[j]).with(j, list[i])) };
        }
      }
    }
  }),
];

/** The pass that tries each change of weights or of permutations, the boldest first. */
function move(name: string, changes: (terms: Terms, order: number) => Iterable<Partial<Terms>>) {
  const propose: Pass["propose"] = function* ({ best }) {
    const run = greedy(inLowestTerms(best));
    const weights = run.map((term) => term.coefficient.n);
    const permutations = run.map((term) => term.permutation);
    for (const change of changes({ weights, permutations }, best.order)) {
      const terms = (change.weights ?? weights).map((coefficient, term) => ({
        coefficient,
        permutation: (change.permutations ?? permutations)[term],
      }));
      if (terms.some((term) => term.coefficient > 0n)) yield inLowestTerms(sumOfTerms(terms));
    }
  };
  return { name, propose };
}

/** Takes `by` from the chosen weights, or all that they have. */
function lowered(weights: readonly bigint[], by: bigint, chosen: (term: number) => boolean) {
  const lower = (weight: bigint) => (weight > by ? weight - by : 0n);
  return { weights: weights.map((weight, term) => (chosen(term) ? lower(weight) : weight)) };
}

/** Deletes a row and a column. The row that had that column takes the deleted row's column. */
function without(list: Permutation, row: number, column: number): Permutation {
  const joined = list.map((other) => (other === column ? list[row] : other)).toSpliced(row, 1);
  return joined.map((other) => (other > column ? other - 1 : other));
}

/** Deletes every row and column from `size` on, in the same way. */
function truncated(list: Permutation, size: number): Permutation {
  const inside = (column: number): number => (column < size ? column : inside(list[column]));
  return list.slice(0, size).map(inside);
}

/** Values from 1 up to just below `value`: first by doubling, then by halving the gap. */
function* approach(value: bigint): Generator<bigint> {
  // Long numbers take strides of several bits, so that there are a few dozen values at most.
  const stride = (size: bigint) => 1n + BigInt(size.toString(2).length >> 3);
  for (let next = 1n; 2n * next < value; next = next < 4n ? next + 1n : next << stride(next)) {
    yield next;
  }
  for (let gap = value / 2n; gap > 0n; gap >>= stride(gap)) yield value - gap;
}
