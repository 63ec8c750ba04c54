/** Sparse matrices of the kinds that applications give. None is balanced: each needs scaling. */
import { type Random, seededRandom } from "../../../src/core/random.js";

/** A square matrix as a list of its nonzeros, each a row, a column and an entry. */
export interface Shape {
  readonly order: number;
  readonly cells: readonly (readonly [row: number, column: number, entry: number])[];
}

/** The stencil on a grid with these sides: each point has an entry with itself and each neighbour. */
export function grid(sides: readonly number[], seed: number, isSymmetric = true): Shape {
  const order = sides.reduce((product, side) => product * side);
  const pairs: [number, number][] = [];
  for (let point = 0; point < order; point++) {
    let stride = 1;
    for (const side of sides) {
      if (Math.floor(point / stride) % side > 0) pairs.push([point, point - stride]);
      stride *= side;
    }
  }
  return weighted(order, pairs, seededRandom(seed), isSymmetric);
}

/** All the entries within `reach` of the diagonal. They are not symmetric. */
export function band(order: number, reach: number, seed: number): Shape {
  const pairs: [number, number][] = [];
  for (let row = 0; row < order; row++) {
    for (let column = Math.max(0, row - reach); column < row; column++) pairs.push([row, column]);
  }
  return weighted(order, pairs, seededRandom(seed), false);
}

/** A graph in which each new node picks three old ones, in proportion to their degrees. */
export function powerLaw(order: number, seed: number): Shape {
  const random = seededRandom(seed);
  const pairs: [number, number][] = [];
  const ends = [0];
  for (let node = 1; node < order; node++) {
    const picked = new Set([1, 2, 3].map(() => ends[random.integer(0, ends.length - 1)]));
    for (const other of picked) {
      pairs.push([node, other]);
      ends.push(node, other);
    }
  }
  return weighted(order, pairs, random, true);
}

/** The dense kernel e^(−distance² / 0.05) between two clouds of points, as optimal transport has it. */
export function transportKernel(order: number, seed: number): Shape {
  const random = seededRandom(seed);
  const cloud = () => Array.from({ length: order }, () => [uniform(random), uniform(random)]);
  const [sources, targets] = [cloud(), cloud()];
  const cells = sources.flatMap(([x, y], row) =>
    targets.map(
      ([u, v], column) => [row, column, Math.exp(-((x - u) ** 2 + (y - v) ** 2) / 0.05)] as const,
    ),
  );
  return { order, cells };
}

/** Random entries between 1 and 3, on the diagonal and on both sides of it for each pair. */
function weighted(order: number, pairs: [number, number][], random: Random, isSymmetric: boolean) {
  const entry = () => 1 + 2 * uniform(random);
  const cells = Array.from({ length: order }, (_, line) => [line, line, entry()] as const);
  for (const [row, column] of pairs) {
    const below = entry();
    cells.push([row, column, below], [column, row, isSymmetric ? below : entry()]);
  }
  // Column after column is how SuiteSparse lists its entries.
  return { order, cells: cells.sort((a, b) => a[1] - b[1] || a[0] - b[0]) };
}

function uniform(random: Random): number {
  return random.integer(0, 2 ** 48 - 1) / 2 ** 48;
}
