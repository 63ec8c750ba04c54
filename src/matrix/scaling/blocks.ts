import type { Support } from "../support.js";

/**
 * The block of each row and then of each column, given the row of each column in one permutation of
 * the support. A cell lies on some permutation just if its row and its column are in one block.
 *
 * Let each row point to the rows of its columns. The blocks are the strongly connected components
 * of that graph, because a cell can be swapped into the permutation only along a cycle.
 */
export function blocksOfLines(support: Support, rowOf: Int32Array): Int32Array {
  const ofRows = strongComponents(support, rowOf);
  const blocks = new Int32Array(2 * support.order);
  blocks.set(ofRows);
  blocks.set(
    rowOf.map((row) => ofRows[row]),
    support.order,
  );
  return blocks;
}

/** Tarjan's algorithm, without recursion. Each component is named by a positive number. */
function strongComponents({ order, rowStart, columns }: Support, rowOf: Int32Array): Int32Array {
  const [component, visit, lowest] = [0, 0, 0].map(() => new Int32Array(order));
  const nextCell = rowStart.slice();
  const path: number[] = [];
  /** The visited rows that have no component yet. */
  const waiting: number[] = [];
  let visits = 0;
  const enter = (row: number) => {
    visit[row] = lowest[row] = ++visits;
    path.push(row);
    waiting.push(row);
  };
  for (let root = 0; root < order; root++) {
    if (visit[root] === 0) enter(root);
    while (path.length > 0) {
      const row = path[path.length - 1];
      if (nextCell[row] === rowStart[row + 1]) {
        path.pop();
        while (lowest[row] === visit[row] && component[row] === 0) {
          component[waiting.pop() as number] = visit[row];
        }
        continue;
      }
      // A cell that leads to a new row is looked at again when the search comes back from there.
      const other = rowOf[columns[nextCell[row]]];
      if (visit[other] === 0) enter(other);
      else {
        if (component[other] === 0) lowest[row] = Math.min(lowest[row], lowest[other]);
        nextCell[row]++;
      }
    }
  }
  return component;
}
