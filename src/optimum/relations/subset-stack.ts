import type { Budget } from "../budget.js";

/** A stack of subsets of 0 to `universe − 1`, as bit masks. Lowering `size` pops them. */
export class SubsetStack {
  size = 0;
  private readonly words: number;
  private readonly masks: number[] = [];

  constructor(universe: number) {
    this.words = Math.ceil(universe / 30);
  }

  push(members: readonly number[]): void {
    const start = this.words * this.size++;
    this.maskOf(members).forEach((word, index) => (this.masks[start + index] = word));
  }

  /** Whether one of the subsets holds all of `members`. */
  covers(members: readonly number[], budget: Budget): boolean {
    const { words, masks } = this;
    const mask = this.maskOf(members);
    budget.spend(0.5 + this.size / 300);
    for (let start = 0; start < words * this.size; start += words) {
      let index = 0;
      while (index < words && (mask[index] & ~masks[start + index]) === 0) index++;
      if (index === words) return true;
    }
    return false;
  }

  private maskOf(members: readonly number[]): number[] {
    const mask = new Array<number>(this.words).fill(0);
    for (const member of members) mask[Math.floor(member / 30)] |= 1 << (member % 30);
    return mask;
  }
}
