import { type Flow, measureDistances, type Network, type Reach } from "./network.js";

/**
 * Makes the flow a maximum one by Goldberg and Tarjan's push-relabel method. Each line has a height
 * that never exceeds its distance to a line that can take excess, and excess is pushed downhill.
 * The highest line goes first, so excess gathers on its way and crosses a long chain in one pass.
 */
export function pushAndRelabel(network: Network, flow: Flow, reach: Reach): void {
  const lines = 2 * network.order;
  const heights = new Int32Array(lines);
  const waiting = new Waiting(lines);
  for (;;) {
    // Heights fall behind the distances as arcs fill up, so they are measured again and again.
    const reached = measureDistances(network, flow, reach, heights, true);
    waiting.clear();
    for (const line of reached) if (flow.excess[line] > 0) waiting.add(line, heights[line]);
    if (waiting.isEmpty()) return;
    discharge(network, flow, reach, heights, waiting);
  }
}

/** Pushes and relabels until that has cost about as much as measuring the distances again. */
function discharge(
  { order, start, cells, heads }: Network,
  { changes, excess }: Flow,
  { down, up }: Reach,
  heights: Int32Array,
  waiting: Waiting,
): void {
  for (let wasted = 0; wasted < heads.length / 2 && !waiting.isEmpty();) {
    const line = waiting.takeHighest();
    const sign = line < order ? 1 : -1;
    const limit = line < order ? up : down;
    let lowest = 2 * order;
    for (let arc = start[line]; arc < start[line + 1] && excess[line] > 0; arc++) {
      const other = heads[arc];
      const cell = cells[arc];
      const room = sign * (limit[cell] - changes[cell]);
      if (room === 0 || heights[other] < 0) continue;
      if (heights[other] >= heights[line]) {
        lowest = Math.min(lowest, heights[other]);
        continue;
      }
      const amount = Math.min(room, excess[line]);
      changes[cell] += sign * amount;
      excess[line] -= amount;
      if (excess[other] <= 0 && excess[other] + amount > 0) waiting.add(other, heights[other]);
      excess[other] += amount;
    }
    if (excess[line] === 0) continue;
    wasted += start[line + 1] - start[line] + 1;
    heights[line] = lowest + 1 < 2 * order ? lowest + 1 : -1;
    if (heights[line] >= 0) waiting.add(line, heights[line]);
  }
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
