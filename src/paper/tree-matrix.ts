/**
 * The tree matrices, on which Greedy is further from the optimum than any constant factor.
 * docs/greedy-ratio.md has the argument, and Theorems/TreeMatrix.v the same construction in Coq.
 *
 * The nodes of a complete binary tree are numbered from 1 at the root, and the children of `v` are
 * `2v` and `2v + 1`. A *middle node* lies on the edge above every node but the root. The rows list
 * the tree's own nodes first, and then the middle nodes.
 */
import { ONE } from "../core/exact.js";
import { wholeNumberFrom } from "../core/input-error.js";
import { type BalancedMatrix, balancedFromSparse } from "../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../matrix/decomposition.js";
import { identity } from "../matrix/permutation.js";

/** The next height would pass a million rows, the most that this package reads. */
const MAX_HEIGHT = 17;

/** An edge of the tree, as the rows of its three nodes, and the number of leaves below it. */
export interface TreeEdge {
  readonly parent: number;
  readonly middle: number;
  readonly child: number;
  readonly leavesBelow: number;
  readonly side: "left" | "right";
}

/** The size of the tree of a height, and its edges from the top down. */
export function tree(height: number) {
  const leaves = 2 ** wholeNumberFrom("height", height, 1, MAX_HEIGHT);
  const edges = Array.from({ length: 2 * leaves - 2 }, (_, index): TreeEdge => {
    const node = index + 2;
    const depth = 31 - Math.clz32(node);
    return {
      parent: (node >> 1) - 1,
      middle: 2 * leaves - 1 + index,
      child: node - 1,
      leavesBelow: leaves >> depth,
      side: node % 2 === 0 ? "left" : "right",
    };
  });
  return { leaves, order: 4 * leaves - 3, edges };
}

/**
 * The tree matrix of a height h from 1 to 17. It has 4·2^h − 3 rows, each of which sums to 2^(h+1).
 * Greedy takes 2^h + 1 terms on it however ties are broken, and {@link treeTerms} has only 2h + 1.
 *
 * @example
 * ```ts
 * greedy(treeMatrix(6)).length; // 65
 * treeTerms(6).length; // 13
 * ```
 */
export function treeMatrix(height: number): BalancedMatrix {
  const { leaves, order, edges } = tree(height);
  const rows = identity(order).map((row) => new Map([[row, leaves]]));
  const join = (one: number, other: number, entry: number) => {
    rows[one].set(other, entry);
    rows[other].set(one, entry);
  };
  for (const { parent, middle, child, leavesBelow } of edges) {
    join(middle, parent, leavesBelow);
    join(middle, child, leaves - leavesBelow);
    if (leavesBelow === 1) join(child, child, leaves + 1);
  }
  const cells = rows.flatMap((row) => [...row].sort(([a], [b]) => a - b));
  const rowStart = new Int32Array(order + 1);
  rows.forEach(({ size }, row) => (rowStart[row + 1] = rowStart[row] + size));
  return balancedFromSparse({
    order,
    rowStart,
    columns: Int32Array.from(cells, ([column]) => column),
    multiples: cells.map(([, entry]) => BigInt(entry)),
    unit: ONE,
  });
}

/**
 * The decomposition of {@link treeMatrix} into 2h + 1 terms: the identity with weight 2, and then a
 * left and a right permutation for each of the weights 1, 2, 4, …, 2^(h−1). Each of those only swaps
 * pairs of neighbours in the tree.
 */
export function treeTerms(height: number): Term[] {
  const { order, edges } = tree(height);
  const swaps = (side: TreeEdge["side"], weight: number) => {
    const permutation = identity(order);
    for (const edge of edges) {
      const { parent, middle, child, leavesBelow } = edge;
      if (leavesBelow > weight || (leavesBelow < weight && side === "right")) continue;
      const partner = leavesBelow === weight && edge.side === side ? parent : child;
      [permutation[middle], permutation[partner]] = [partner, middle];
    }
    return { coefficient: weight, permutation };
  };
  const weights = identity(height).map((level) => 2 ** level);
  return toTerms([
    { coefficient: 2, permutation: identity(order) },
    ...weights.map((weight) => swaps("left", weight)),
    ...weights.map((weight) => swaps("right", weight)),
  ]);
}
