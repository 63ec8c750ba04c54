/** The bit of an edge's freedom that lets it go up. */
export const UP = 1;
/** The bit of an edge's freedom that lets it go down. */
export const DOWN = 2;

/** A way to move flow from one node to `sink`. */
interface Path {
  readonly sink: number;
  readonly raised: number[];
  readonly lowered: number[];
}

/**
 * A bipartite graph whose nodes are lines, and whose edges are entries that can go up or down.
 * Raising an edge moves flow from its row to its column, and lowering it moves flow back. Both the
 * repair of an assignment and its decomposition look for such paths. Which path is found decides
 * the terms, and so the draws of published lotteries: the tests hold it fixed.
 */
export class LineGraph {
  /** Whether each edge may go {@link UP}, {@link DOWN} or both. With neither, it is gone for good. */
  readonly freedom: Uint8Array;
  /** The edges at a node are `edges[start[node]]` up to `edges[end[node]]`. */
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private readonly edges: Int32Array;
  private readonly forward: SearchTree;
  private readonly backward: SearchTree;

  constructor(
    nodes: number,
    private readonly rows: readonly number[],
    private readonly columns: readonly number[],
  ) {
    this.freedom = new Uint8Array(rows.length);
    this.start = new Int32Array(nodes + 1);
    for (const ends of [rows, columns]) for (const node of ends) this.start[node + 1]++;
    for (let node = 0; node < nodes; node++) this.start[node + 1] += this.start[node];
    this.end = this.start.slice();
    this.edges = new Int32Array(2 * rows.length);
    for (const ends of [rows, columns]) {
      ends.forEach((node, edge) => (this.edges[this.end[node]++] = edge));
    }
    this.forward = new SearchTree(nodes);
    this.backward = new SearchTree(nodes);
  }

  /**
   * A path from `source` to any node that `wants` flow, or `undefined` if there is none. Given one
   * such node as `sink`, the search also runs back from there, and the two halves meet much sooner.
   */
  pathFrom(source: number, wants: (node: number) => boolean, sink?: number): Path | undefined {
    const { forward, backward } = this;
    forward.restart(source);
    backward.restart(sink);
    const endsForward = (node: number) => backward.has(node) || wants(node);
    const endsBackward = (node: number) => forward.has(node);
    while (forward.waiting > 0) {
      const meeting =
        backward.waiting > 0 && backward.waiting < forward.waiting
          ? this.grow(backward, DOWN, endsBackward)
          : this.grow(forward, UP, endsForward);
      if (meeting !== undefined) return this.pathThrough(meeting);
    }
    return undefined;
  }

  /** Follows the edges of a tree's next node: those free to go `fromRow` if that node is a row. */
  private grow(tree: SearchTree, fromRow: number, ends: (node: number) => boolean) {
    const { start, end, edges, rows, columns, freedom } = this;
    const node = tree.next();
    for (let slot = start[node]; slot < end[node]; slot++) {
      const edge = edges[slot];
      if (freedom[edge] === 0) {
        edges[slot--] = edges[--end[node]];
        continue;
      }
      const isRow = rows[edge] === node;
      const other = isRow ? columns[edge] : rows[edge];
      if (!(freedom[edge] & (isRow ? fromRow : UP + DOWN - fromRow)) || tree.has(other)) continue;
      tree.add(other, edge);
      if (ends(other)) return other;
    }
    return undefined;
  }

  private pathThrough(meeting: number): Path {
    const { rows, columns, forward, backward } = this;
    const raised: number[] = [];
    const lowered: number[] = [];
    const climb = (tree: SearchTree, ifRow: number[], ifColumn: number[]) => {
      let node = meeting;
      while (tree.has(node) && node !== tree.root) {
        const edge = tree.reachedBy[node];
        (rows[edge] === node ? ifRow : ifColumn).push(edge);
        node = rows[edge] === node ? columns[edge] : rows[edge];
      }
      return node;
    };
    climb(forward, lowered, raised);
    return { sink: climb(backward, raised, lowered), raised, lowered };
  }
}

/** The state of a breadth-first search, which is used again and again without being cleared. */
class SearchTree {
  root?: number;
  /** The edge by which each node was reached. */
  readonly reachedBy: Int32Array;
  private readonly reachedIn: Int32Array;
  private readonly queue: Int32Array;
  private searches = 0;
  private head = 0;
  private size = 0;

  constructor(nodes: number) {
    this.reachedBy = new Int32Array(nodes);
    this.reachedIn = new Int32Array(nodes);
    this.queue = new Int32Array(nodes);
  }

  /** How many nodes have been reached, and not yet followed. */
  get waiting(): number {
    return this.size - this.head;
  }

  restart(root: number | undefined): void {
    this.searches++;
    this.head = this.size = 0;
    this.root = root;
    if (root !== undefined) this.add(root, -1);
  }

  has(node: number): boolean {
    return this.reachedIn[node] === this.searches;
  }

  add(node: number, edge: number): void {
    this.reachedIn[node] = this.searches;
    this.reachedBy[node] = edge;
    this.queue[this.size++] = node;
  }

  next(): number {
    return this.queue[this.head++];
  }
}
