import type { Amounts } from "./amounts.js";

/** A binary heap of slots, with the one whose entry is largest on top. Each has an owner. */
export class SlotHeap {
  size = 0;
  private entries!: Amounts;
  private readonly slots: Int32Array;
  private readonly owners: Int32Array;

  constructor(capacity: number) {
    this.slots = new Int32Array(capacity);
    this.owners = new Int32Array(capacity);
  }

  /** Empties the heap, and sets the entries by which slots are compared from now on. */
  reset(entries: Amounts): void {
    this.entries = entries;
    this.size = 0;
  }

  get topSlot(): number {
    return this.slots[0];
  }

  get topOwner(): number {
    return this.owners[0];
  }

  push(owner: number, slot: number): void {
    const { entries, slots, owners } = this;
    let place = this.size++;
    for (let parent; place > 0 && entries[slots[(parent = (place - 1) >> 1)]] < entries[slot];) {
      slots[place] = slots[parent];
      owners[place] = owners[parent];
      place = parent;
    }
    slots[place] = slot;
    owners[place] = owner;
  }

  pop(): void {
    const { entries, slots, owners } = this;
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && entries[slots[child + 1]] > entries[slots[child]]) child++;
      if (entries[slots[child]] <= entries[slots[last]]) break;
      slots[place] = slots[child];
      owners[place] = owners[child];
      place = child;
    }
    slots[place] = slots[last];
    owners[place] = owners[last];
  }
}
