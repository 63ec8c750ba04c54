import { InputError } from "../../core/input-error.js";
import type { Amount } from "./amounts.js";
import type { Side } from "./side.js";

const NONE = -1;

/**
 * Says how far the threshold must fall, given free rows that can reach no free column.
 *
 * The alternating paths from each such row form a tree, and trees that touch form a *group*. A
 * group of d trees has d more rows than columns, so it violates Hall's condition: every permutation
 * takes at least d of its rows to columns outside it. A row's *exit* is its largest entry in such a
 * column. The bottleneck is then at most the d-th largest exit, in every group.
 */
export class HallBound {
  /** The tree that each column is in. */
  private readonly treeOf: Int32Array;
  /** The rows of all the trees, one tree after another. */
  private readonly queue: Int32Array;
  /** Links each tree to another of its group. The tree that links to itself names the group. */
  private readonly link: Int32Array;

  constructor(order: number) {
    this.treeOf = new Int32Array(order);
    this.queue = new Int32Array(order);
    this.link = new Int32Array(order);
  }

  /** An amount below the threshold, which the bottleneck does not exceed. */
  of(stranded: readonly number[], rows: Side, columns: Side): Amount {
    this.treeOf.fill(NONE);
    const treeStart = [0];
    stranded.forEach((root, tree) => {
      this.link[tree] = tree;
      this.queue[treeStart[tree]] = root;
      treeStart.push(this.grow(tree, treeStart[tree], rows, columns.mate));
    });
    const groups = new Map<number, Largest>();
    stranded.forEach((_, tree) => {
      const group = (this.link[tree] = this.groupOf(tree));
      const exits = groups.get(group) ?? new Largest();
      exits.wanted++;
      groups.set(group, exits);
    });
    stranded.forEach((_, tree) => {
      const exits = groups.get(this.link[tree]) as Largest;
      for (let place = treeStart[tree]; place < treeStart[tree + 1]; place++) {
        exits.offer(this.exitOf(this.queue[place], this.link[tree], rows, exits.cutoff));
      }
    });
    return Array.from(groups.values(), (exits) => exits.least()).reduce((a, b) => (a < b ? a : b));
  }

  /** Queues the tree of the row at place `next`, and returns the place after its last row. */
  private grow(tree: number, next: number, rows: Side, rowOf: Int32Array): number {
    const { treeOf, queue, link } = this;
    const { start, end, across } = rows;
    let queued = next + 1;
    for (; next < queued; next++) {
      for (let slot = start[queue[next]], last = end[queue[next]]; slot < last; slot++) {
        const owner = treeOf[across[slot]];
        if (owner === NONE) {
          treeOf[across[slot]] = tree;
          queue[queued++] = rowOf[across[slot]];
        } else if (owner !== tree) link[this.groupOf(owner)] = tree;
      }
    }
    return queued;
  }

  private groupOf(tree: number): number {
    const { link } = this;
    while (link[tree] !== tree) tree = link[tree] = link[link[tree]];
    return tree;
  }

  /** A row's exit from its group, or `cutoff` if that is more. */
  private exitOf(row: number, group: number, rows: Side, cutoff: Amount): Amount {
    const { treeOf, link } = this;
    const { entries, floor } = rows.residual;
    let exit = cutoff;
    for (let slot = rows.end[row], last = rows.start[row + 1]; slot < last; slot++) {
      const entry = entries[slot];
      if (entry > exit) {
        const tree = treeOf[rows.across[slot]];
        if (tree === NONE || link[tree] !== group) exit = entry;
      }
      // Above the floor the entries are in order, so no later one is larger.
      if (entry >= floor && entry <= exit) break;
    }
    return exit;
  }
}

/** Keeps the `wanted` largest of the positive amounts that it is offered. */
class Largest {
  wanted = 0;
  /** No amount up to this one can change the result. */
  cutoff: Amount = 0;
  private readonly kept: Amount[] = [];

  offer(amount: Amount): void {
    if (amount > this.cutoff && this.kept.push(amount) > 2 * this.wanted) {
      this.cutoff = this.least();
    }
  }

  /** The least of those amounts. By Birkhoff's theorem a group has enough exits for that. */
  least(): Amount {
    if (this.kept.length < this.wanted) throw new InputError("the matrix is not balanced");
    this.kept.sort((a, b) => (a > b ? -1 : a < b ? 1 : 0)).length = this.wanted;
    return this.kept[this.wanted - 1];
  }
}
