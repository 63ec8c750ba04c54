import type { Support } from "../matrix/support.js";

/**
 * A permutation in the support with the least total cost, by the Hungarian method: each row joins
 * along a shortest augmenting path. Costs are nonnegative integers below 2^21, one a cell, so that
 * every sum here is an exact double.
 */
export function cheapestPermutation(support: Support, costs: ArrayLike<number>): number[] {
  const { order, rowStart, columns } = support;
  const columnOf = new Int32Array(order).fill(-1);
  const rowOf = new Int32Array(order).fill(-1);
  // A cell's cost, less these two, is never negative, and is zero on the matching.
  const rowPrice = new Float64Array(order);
  const columnPrice = new Float64Array(order);
  const distance = new Float64Array(order);
  const reachedIn = new Int32Array(order).fill(-1);
  const reachedFrom = new Int32Array(order);

  for (let root = 0; root < order; root++) {
    const open: number[] = [];
    const closed: number[] = [];
    let [column, length] = [-1, 0];
    for (let row = root; row >= 0; row = rowOf[column]) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        const next = columns[cell];
        const through = length + costs[cell] - rowPrice[row] - columnPrice[next];
        if (reachedIn[next] !== root) open.push(next);
        else if (through >= distance[next]) continue;
        reachedIn[next] = root;
        reachedFrom[next] = row;
        distance[next] = through;
      }
      column = takeNearest(open, distance, rowOf);
      length = distance[column];
      closed.push(column);
    }
    rowPrice[root] += length;
    for (const passed of closed.slice(0, -1)) {
      columnPrice[passed] -= length - distance[passed];
      rowPrice[rowOf[passed]] += length - distance[passed];
    }
    while (column >= 0) {
      const row = (rowOf[column] = reachedFrom[column]);
      const freed = columnOf[row];
      columnOf[row] = column;
      column = freed;
    }
  }
  return Array.from(columnOf);
}

/** Removes the nearest open column. Among equals a free one goes first, as it ends the search. */
function takeNearest(open: number[], distance: Float64Array, rowOf: Int32Array): number {
  if (open.length === 0) throw new Error("the support holds no permutation");
  let nearest = 0;
  for (let index = 1; index < open.length; index++) {
    const further = distance[open[index]] - distance[open[nearest]];
    if (further < 0 || (further === 0 && rowOf[open[index]] < 0)) nearest = index;
  }
  const column = open[nearest];
  open[nearest] = open[open.length - 1];
  open.pop();
  return column;
}
