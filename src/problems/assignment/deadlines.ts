/** A time for each of some items, kept in a tournament tree so that the earliest is always known. */
export class Deadlines {
  /** The leaves are the items, and each inner node holds the earlier of its two children. */
  private readonly winners: Int32Array;

  constructor(private readonly times: bigint[]) {
    const { length } = times;
    this.winners = new Int32Array(2 * length);
    for (let item = 0; item < length; item++) this.winners[length + item] = item;
    for (let node = length - 1; node > 0; node--) this.play(node);
  }

  /** The item whose time comes first. There must be at least one item. */
  get earliest(): number {
    return this.winners[1];
  }

  timeOf(item: number): bigint {
    return this.times[item];
  }

  set(item: number, time: bigint): void {
    this.times[item] = time;
    for (let node = (this.times.length + item) >> 1; node > 0; node >>= 1) {
      const before = this.winners[node];
      // Nothing changes above a match that another item won before and wins again.
      if (this.play(node) === before && before !== item) return;
    }
  }

  private play(node: number): number {
    const left = this.winners[2 * node];
    const right = this.winners[2 * node + 1];
    return (this.winners[node] = this.times[right] < this.times[left] ? right : left);
  }
}
