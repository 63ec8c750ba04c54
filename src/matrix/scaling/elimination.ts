import type { Support } from "../support.js";

const END = -1;

/**
 * An approximate inverse of the Laplacian of a weighted graph, whose nodes are a matrix's rows and
 * then its columns, and whose edges are its cells.
 *
 * Gaussian elimination of a node joins all its neighbours in a clique. After Kyng and Sachdeva
 * (2016), this samples a tree with the same expected weights instead, so the edges never grow in
 * number. It is exact on chains and trees, and close enough on any graph that conjugate gradients
 * then need a few dozen steps. The samples come from a fixed sequence, so they are repeatable.
 */
export class Preconditioner {
  /** The nodes in the order of their elimination, and the weight that each had then. */
  private readonly nodes: Int32Array;
  private readonly pivots: Float64Array;
  /** Each node's neighbours at that time, with their shares of its weight, end to end. */
  private readonly ends: Int32Array;
  private readonly neighbours: number[] = [];
  private readonly shares: number[] = [];
  private sample = 0;

  constructor(support: Support, weights: Float64Array) {
    const graph = new Graph(support, weights);
    const size = 2 * support.order;
    this.nodes = new Int32Array(size);
    this.pivots = new Float64Array(size);
    this.ends = new Int32Array(size + 1);
    const isDone = new Uint8Array(size);
    // Nodes of low degree go first, as they cause the least error.
    for (let turn = 0, limit = 2; turn < size; limit += 1 + (limit >> 2)) {
      for (let node = 0; node < size; node++) {
        if (isDone[node] || graph.degrees[node] > limit) continue;
        isDone[node] = 1;
        this.eliminate(graph, node, turn++);
      }
    }
  }

  /** Replaces a vector by the approximate solution of the system that has it as its right side. */
  solve(vector: Float64Array): void {
    const { nodes, pivots, ends, neighbours, shares } = this;
    for (let turn = 0; turn < nodes.length; turn++) {
      const value = vector[nodes[turn]];
      for (let at = ends[turn]; at < ends[turn + 1]; at++)
        vector[neighbours[at]] += shares[at] * value;
    }
    for (let turn = nodes.length - 1; turn >= 0; turn--) {
      // The last node of each connected part has no weight left, and is held at zero.
      let value = pivots[turn] > 0 ? vector[nodes[turn]] / pivots[turn] : 0;
      for (let at = ends[turn]; at < ends[turn + 1]; at++)
        value += shares[at] * vector[neighbours[at]];
      vector[nodes[turn]] = value;
    }
  }

  private eliminate(graph: Graph, node: number, turn: number): void {
    const { weightTo } = graph;
    const around = graph.remove(node).sort((a, b) => weightTo[a] - weightTo[b] || a - b);
    // The weight of the neighbours from each place on.
    const rest = new Array<number>(around.length + 1).fill(0);
    for (let at = around.length - 1; at >= 0; at--) rest[at] = rest[at + 1] + weightTo[around[at]];
    around.forEach((neighbour, at) => {
      const share = weightTo[neighbour] / rest[0];
      this.neighbours.push(neighbour);
      this.shares.push(share);
      if (at === around.length - 1) return;
      // Steps of the golden ratio spread the samples evenly between 0 and 1.
      this.sample = (this.sample + 0.6180339887498949) % 1;
      const partner = lastAbove(rest, at + 1, this.sample * rest[at + 1]);
      graph.join(neighbour, around[partner], share * rest[at + 1]);
    });
    for (const neighbour of around) weightTo[neighbour] = 0;
    this.nodes[turn] = node;
    this.pivots[turn] = rest[0];
    this.ends[turn + 1] = this.neighbours.length;
  }
}

/** In a decreasing list that ends with 0, the last place from `low` on that exceeds `value`. */
function lastAbove(list: readonly number[], low: number, value: number): number {
  for (let high = list.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (list[middle] > value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A graph whose nodes have linked lists of arcs. The two arcs of an edge are 2k and 2k + 1. */
class Graph {
  readonly degrees: Int32Array;
  /** Set by `remove`: the weight between the removed node and each of its neighbours. */
  readonly weightTo: Float64Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly heads: Int32Array;
  private readonly weights: Float64Array;
  /** The edges that are free for use. */
  private readonly spare: number[];

  constructor({ order, rowStart, columns }: Support, weights: Float64Array) {
    this.degrees = new Int32Array(2 * order);
    this.weightTo = new Float64Array(2 * order);
    this.first = new Int32Array(2 * order).fill(END);
    this.next = new Int32Array(2 * columns.length);
    this.previous = new Int32Array(2 * columns.length);
    this.heads = new Int32Array(2 * columns.length);
    this.weights = new Float64Array(columns.length);
    this.spare = Array.from(columns, (_, cell) => columns.length - 1 - cell);
    for (let row = 0; row < order; row++) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        this.join(row, order + columns[cell], weights[cell]);
      }
    }
  }

  join(one: number, other: number, weight: number): void {
    if (weight === 0) return;
    const edge = this.spare.pop() as number;
    this.weights[edge] = weight;
    this.link(2 * edge, one, other);
    this.link(2 * edge + 1, other, one);
  }

  /** Takes away a node's edges, and returns its neighbours. */
  remove(node: number): number[] {
    const { first, next, previous, heads, weightTo } = this;
    const neighbours: number[] = [];
    for (let arc = first[node]; arc !== END; arc = next[arc]) {
      const neighbour = heads[arc];
      if (weightTo[neighbour] === 0) neighbours.push(neighbour);
      weightTo[neighbour] += this.weights[arc >> 1];
      const back = arc ^ 1;
      if (previous[back] === END) first[neighbour] = next[back];
      else next[previous[back]] = next[back];
      if (next[back] !== END) previous[next[back]] = previous[back];
      this.degrees[neighbour]--;
      this.spare.push(arc >> 1);
    }
    return neighbours;
  }

  private link(arc: number, from: number, to: number): void {
    const { first, next, previous } = this;
    this.heads[arc] = to;
    previous[arc] = END;
    next[arc] = first[from];
    if (first[from] !== END) previous[first[from]] = arc;
    first[from] = arc;
    this.degrees[from]++;
  }
}
