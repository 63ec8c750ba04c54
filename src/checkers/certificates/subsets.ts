/** A collection of subsets of the permutations, which are given by their indices. */
export class Subsets {
  constructor(
    readonly size = 0,
    /** For each permutation, the subsets that hold it: bit i stands for subset i. */
    private readonly holders: readonly bigint[] = [],
  ) {}

  /** This collection with one more subset. */
  with(members: readonly number[]): Subsets {
    const holders = this.holders.slice();
    const bit = 1n << BigInt(this.size);
    for (const member of members) holders[member] = (holders[member] ?? 0n) | bit;
    return new Subsets(this.size + 1, holders);
  }

  /** Whether one of the subsets holds all of `members`. */
  covers(members: readonly number[]): boolean {
    return this.holding(members) > 0n;
  }

  /** The subsets that hold all of `members`, as bits. */
  holding(members: readonly number[]): bigint {
    let common = (1n << BigInt(this.size)) - 1n;
    for (let i = 0; i < members.length && common > 0n; i++) {
      common &= this.holders[members[i]] ?? 0n;
    }
    return common;
  }
}
