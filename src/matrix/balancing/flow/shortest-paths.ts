import { type Flow, measureDistances, type Network, type Reach } from "./network.js";

/**
 * One phase of Dinic's algorithm: moves excess along shortest paths until each of them is blocked.
 * This changes few entries, but a long chain of lines can take a phase for every line.
 *
 * @returns false if there was no path, so that the flow is a maximum one.
 */
export function sendAlongShortestPaths(network: Network, flow: Flow, reach: Reach): boolean {
  const { order, start, cells, heads } = network;
  const { changes, excess } = flow;
  const distances = new Int32Array(2 * order);
  const reached = measureDistances(network, flow, reach, distances, false);
  if (!reached.some((line) => excess[line] < 0)) return false;

  const nextArc = start.slice();
  const room = (line: number) => {
    const cell = cells[nextArc[line]];
    return line < order ? reach.up[cell] - changes[cell] : changes[cell] - reach.down[cell];
  };
  for (let source = 0; source < 2 * order; source++) {
    const path = [source];
    while (excess[source] > 0 && path.length > 0) {
      const line = path[path.length - 1];
      if (excess[line] < 0) {
        path.pop();
        let amount = Math.min(excess[source], -excess[line]);
        for (const from of path) amount = Math.min(amount, room(from));
        for (const from of path) changes[cells[nextArc[from]]] += from < order ? amount : -amount;
        excess[source] -= amount;
        excess[line] += amount;
        path.length = 1;
      } else if (nextArc[line] === start[line + 1]) {
        distances[line] = -1;
        path.pop();
      } else {
        const other = heads[nextArc[line]];
        if (distances[other] === distances[line] + 1 && room(line) > 0) path.push(other);
        else nextArc[line]++;
      }
    }
  }
  return true;
}
