import { largest, smallest } from "../../core/exact.js";
import { type RectangularCells, rowOfEachCell, sumsOfLines } from "../rectangular-matrix.js";
import { DOWN, LineGraph, UP } from "./line-graph.js";

/**
 * Changes the entries by little, so that each line in `targets` gets the sum given there. Every
 * other line stays between its sum rounded down and its sum rounded up, so none gains or loses a
 * seat. Zeros stay zeros, and no entry goes above 1.
 *
 * A bound on the changes is doubled until they exist or it has reached `cap`. At first, no entry
 * may become 0 and no 1 may be lowered.
 *
 * @returns the new multiples, or `undefined` if there are none.
 */
export function shiftEntries(
  matrix: RectangularCells,
  targets: ReadonlyMap<number, bigint>,
  cap: bigint,
): bigint[] | undefined {
  const sums = sumsOfLines(matrix);
  const counts = sumsOfLines(
    matrix,
    matrix.multiples.map(() => 1n),
  );
  // A line cannot do better than to share its error evenly among its entries.
  const evenShares = Array.from(targets, ([line, target]) => {
    const error = target > sums[line] ? target - sums[line] : sums[line] - target;
    return (error + counts[line] - 1n) / counts[line];
  });
  for (const strictness of STRICTNESS) {
    for (let bound = largest([1n, ...evenShares]); ; bound *= 2n) {
      const shifted = shiftWithin(matrix, sums, targets, bound, strictness);
      if (shifted) return shifted;
      if (bound >= cap) break;
    }
  }
  return undefined;
}

/** The least that an entry may become, from the strictest rule to the most lenient. */
const STRICTNESS: readonly Floor[] = [
  (entry, one) => (entry === one ? one : 1n),
  (entry, one) => (entry === one ? one : 0n),
  () => 0n,
];

type Floor = (entry: bigint, one: bigint) => bigint;

/** A flow along shortest paths. Each line without a target has an edge to one spare node. */
function shiftWithin(
  matrix: RectangularCells,
  sums: readonly bigint[],
  targets: ReadonlyMap<number, bigint>,
  bound: bigint,
  floorOf: Floor,
): bigint[] | undefined {
  const { height, multiples } = matrix;
  const one = matrix.unit.d;
  const spare = sums.length;
  const rows = Array.from(rowOfEachCell(matrix));
  const columns = Array.from(matrix.columns, (column) => height + column);
  const roomUp = multiples.map((entry) => (entry === 0n ? 0n : smallest([bound, one - entry])));
  const roomDown = multiples.map((entry) =>
    entry === 0n ? 0n : smallest([bound, entry - floorOf(entry, one)]),
  );
  const firstRoomUp = roomUp.slice();
  const lacks = new Array<bigint>(spare + 1).fill(0n);
  sums.forEach((sum, line) => {
    const target = targets.get(line);
    if (target !== undefined) {
      lacks[line] = line < height ? target - sum : sum - target;
      lacks[spare] -= lacks[line];
    } else if (sum % one > 0n) {
      // The spare edge goes up by as much as the line's own sum goes down.
      rows.push(line < height ? line : spare);
      columns.push(line < height ? spare : line);
      roomUp.push(sum % one);
      roomDown.push(one - (sum % one));
    }
  });

  const graph = new LineGraph(spare + 1, rows, columns);
  const raise = (edge: number, amount: bigint) => {
    roomUp[edge] -= amount;
    roomDown[edge] += amount;
    graph.freedom[edge] = (roomUp[edge] > 0n ? UP : 0) | (roomDown[edge] > 0n ? DOWN : 0);
  };
  rows.forEach((_, edge) => raise(edge, 0n));
  for (let source = 0; source <= spare; source++) {
    while (lacks[source] > 0n) {
      const path = graph.pathFrom(source, (node) => lacks[node] < 0n);
      if (!path) return undefined;
      const { sink, raised, lowered } = path;
      const rooms = [raised.map((edge) => roomUp[edge]), lowered.map((edge) => roomDown[edge])];
      const amount = smallest([lacks[source], -lacks[sink], ...rooms.flat()]);
      for (const edge of raised) raise(edge, amount);
      for (const edge of lowered) raise(edge, -amount);
      lacks[source] -= amount;
      lacks[sink] += amount;
    }
  }
  return multiples.map((entry, cell) => entry + firstRoomUp[cell] - roomUp[cell]);
}
