import { type Flow, measureDistances, type Network, type Reach } from "./network.js";

/** How often a line is raised, and goes on pushing, between two measurements of the distances. */
const MOST_RAISES = 3;

/**
 * Makes the flow a maximum one by Goldberg and Tarjan's push-relabel method. Each line has a height
 * that never exceeds its distance to a line that can take excess, and excess is pushed downhill.
 * The highest line goes first, so excess gathers on its way and crosses a long chain in one pass.
 *
 * Shortfalls that are strung along a chain must gather too, so the two swap roles after every
 * pass that cancels some excess. That can happen only finitely often, so the method still ends.
 */
export function pushAndRelabel(network: Network, flow: Flow, reach: Reach): void {
  const heights = new Int32Array(2 * network.order);
  const waiting = new Waiting(2 * network.order);
  for (let moving: 1 | -1 = 1; ;) {
    const reached = measureDistances(network, flow, reach, heights, moving > 0);
    waiting.clear();
    for (let index = 0; index < reached.length; index++) {
      const line = reached[index];
      if (moving * flow.excess[line] > 0) waiting.add(line, heights[line]);
    }
    if (waiting.isEmpty()) return;
    if (discharge(network, flow, reach, heights, waiting, moving)) moving = moving > 0 ? -1 : 1;
  }
}

/**
 * Pushes and relabels while that is cheaper than measuring again. Excess that is shut in would
 * climb for ever, so a line that has been raised a few times waits for the next measurement.
 *
 * @param moving 1 to move excess, and -1 to move shortfalls, which are negative excess.
 * @returns whether the one met the other anywhere.
 */
function discharge(
  { order, start, cells, heads }: Network,
  { changes, excess }: Flow,
  { down, up }: Reach,
  heights: Int32Array,
  waiting: Waiting,
  moving: 1 | -1,
): boolean {
  const raises = new Uint8Array(2 * order);
  let cancelled = false;
  while (!waiting.isEmpty()) {
    const line = waiting.takeHighest();
    const direction = line < order ? moving : -moving;
    const limit = direction > 0 ? up : down;
    let left = moving * excess[line];
    let lowest = 2 * order;
    for (let arc = start[line]; arc < start[line + 1] && left > 0; arc++) {
      const other = heads[arc];
      const cell = cells[arc];
      const room = direction * (limit[cell] - changes[cell]);
      if (room === 0 || heights[other] < 0) continue;
      if (heights[other] >= heights[line]) {
        lowest = Math.min(lowest, heights[other]);
        continue;
      }
      const amount = Math.min(room, left);
      const before = moving * excess[other];
      changes[cell] += direction * amount;
      excess[other] += moving * amount;
      left -= amount;
      if (before < 0) cancelled = true;
      if (before <= 0 && before + amount > 0) waiting.add(other, heights[other]);
    }
    excess[line] = moving * left;
    if (left === 0) continue;
    heights[line] = lowest + 1 < 2 * order ? lowest + 1 : -1;
    if (heights[line] >= 0 && ++raises[line] <= MOST_RAISES) waiting.add(line, heights[line]);
  }
  return cancelled;
}

/** The lines that have an excess, in a linked list for each height. */
class Waiting {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private top = -1;

  constructor(lines: number) {
    this.first = new Int32Array(lines);
    this.next = new Int32Array(lines);
  }

  clear(): void {
    this.first.fill(-1);
    this.top = -1;
  }

  add(line: number, height: number): void {
    this.next[line] = this.first[height];
    this.first[height] = line;
    if (height > this.top) this.top = height;
  }

  isEmpty(): boolean {
    while (this.top >= 0 && this.first[this.top] < 0) this.top--;
    return this.top < 0;
  }

  /** Valid only right after `isEmpty` has said no. */
  takeHighest(): number {
    const line = this.first[this.top];
    this.first[this.top] = this.next[line];
    return line;
  }
}
