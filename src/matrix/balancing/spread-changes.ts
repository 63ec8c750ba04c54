import { sumsOf } from "../from-wholes.js";
import type { Support } from "../support.js";
import {
  type Flow,
  measureDistances,
  type Network,
  networkOf,
  type Reach,
} from "./flow/network.js";
import { pushAndRelabel } from "./flow/push-relabel.js";
import { sendAlongShortestPaths } from "./flow/shortest-paths.js";

/** No change or shortfall exceeds this, so that sums of a few are exact in doubles. */
const LARGEST_BOUND = 2 ** 51;

/** Shortest paths change the fewest entries, so they are used until they have met this many arcs. */
const ARCS_FOR_SHORTEST_PATHS = 1_000_000;

/** What the changes must keep to. */
export interface SpreadOptions {
  /** The bound on their size to try first. Default: the least that the line sums allow. */
  readonly firstBound?: number;
  /** The bound after which to give up. Default: none. */
  readonly cap?: number;
  /** A range for each cell, which includes 0. Default: none. */
  readonly within?: Reach;
}

/** The lines (rows, then columns) that cannot be served. */
export interface Stuck {
  readonly stuck: readonly number[];
  /** Whether the cap is what stopped them, so that larger changes might do. */
  readonly capped: boolean;
}

/**
 * Finds whole changes to the cells that take away the excess of every line. A bound on their size
 * is raised until a flow exists, and never to twice what is needed. Under each bound, entries become
 * zero only if they must, and a zero never changes.
 *
 * @param values the entries, as whole numbers. One beyond 2^53 need not be exact.
 * @param excess what each row lacks, and then what each column has too much.
 */
export function spreadChanges(
  support: Support,
  values: Float64Array,
  excess: Float64Array,
  { firstBound, cap = LARGEST_BOUND, within }: SpreadOptions = {},
): { changes: Float64Array } | Stuck {
  const network = networkOf(support);
  const flow = { changes: new Float64Array(values.length), excess: excess.slice() };
  const reach = { down: new Float64Array(values.length), up: new Float64Array(values.length) };
  let phases = Math.floor(ARCS_FOR_SHORTEST_PATHS / (network.heads.length + 1));
  const saturate = (some: Flow, bound: number, floor: number) => {
    setReach(reach, values, bound, floor, within);
    let open = true;
    for (; open && phases > 0; phases--) open = sendAlongShortestPaths(network, some, reach);
    if (open) pushAndRelabel(network, some, reach);
    return some.excess.every((amount) => amount === 0);
  };

  for (let bound = firstBound ?? evenShare(network, excess); ;) {
    if (saturate(flow, bound, 1)) return flow;
    let cut = cutOf(network, flow, reach, values, bound);
    if (cut.floored >= cut.excess) {
      const zeroing = { changes: flow.changes.slice(), excess: flow.excess.slice() };
      if (saturate(zeroing, bound, 0)) return zeroing;
      cut = cutOf(network, zeroing, reach, values, bound);
    }
    if (cut.bounded === 0 || bound >= Math.min(cap, LARGEST_BOUND)) {
      return { stuck: cut.smallerSide(), capped: cut.bounded > 0 };
    }
    // No lower bound lets the excess through this cut. Going there at once saves many flows.
    const needed = phases > 0 ? 0 : bound + Math.floor((cut.excess - cut.floored) / cut.bounded);
    bound = Math.min(Math.max(2 * bound, Math.min(2 * needed - 1, cap)), LARGEST_BOUND);
  }
}

/** What each row lacks of `target`, and what each column has too much. Sums must be below 2^53. */
export function excessOf(support: Support, values: Float64Array, target: number): Float64Array {
  const { order } = support;
  return sumsOf(support, values).map((sum, line) => (line < order ? target - sum : sum - target));
}

/** A line cannot do better than to share its excess evenly among its cells. */
function evenShare({ start }: Network, excess: Float64Array): number {
  const share = (line: number) => Math.abs(excess[line]) / (start[line + 1] - start[line] || 1);
  return excess.reduce((most, _, line) => Math.max(most, Math.ceil(share(line))), 1);
}

/** Lets each nonzero move by `bound`, but not below `floor`. */
function setReach(
  reach: Reach,
  values: Float64Array,
  bound: number,
  floor: number,
  within?: Reach,
) {
  for (let cell = 0; cell < values.length; cell++) {
    const up = values[cell] === 0 ? 0 : bound;
    const down = values[cell] === 0 ? 0 : Math.max(-bound, floor - values[cell]);
    reach.up[cell] = within ? Math.min(up, within.up[cell]) : up;
    reach.down[cell] = within ? Math.max(down, within.down[cell]) : down;
  }
}

/** After a maximum flow: the excess that is left, and the full arcs that hold it in. */
function cutOf(network: Network, flow: Flow, reach: Reach, values: Float64Array, bound: number) {
  const { order, start, cells, heads } = network;
  const distances = new Int32Array(2 * order);
  const inside = measureDistances(network, flow, reach, distances, false);
  /** How many of the arcs would widen under a larger bound, or if an entry could become zero. */
  let [excess, bounded, floored] = [0, 0, 0];
  for (const line of inside) {
    excess += flow.excess[line];
    for (let arc = start[line]; arc < start[line + 1]; arc++) {
      if (distances[heads[arc]] >= 0) continue;
      const change = flow.changes[cells[arc]];
      if (Math.abs(change) === bound) bounded++;
      if (line >= order && values[cells[arc]] + change === 1) floored++;
    }
  }
  const smallerSide = () =>
    [...distances.keys()].filter((line) => distances[line] >= 0 === inside.length <= order);
  return { excess, bounded, floored, smallerSide };
}
