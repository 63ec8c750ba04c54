/** Keeps the cheapest of the items that it is offered, and no two with one fingerprint. */
export class Shortlist<Item extends { readonly cost: number; readonly fingerprint: number }> {
  /** An item that costs this much or more is turned away. It falls as the list fills. */
  cutoff = Infinity;
  private readonly items: Item[] = [];
  private readonly seen = new Set<number>();

  constructor(private readonly size: number) {}

  offer(item: Item): void {
    if (item.cost >= this.cutoff || this.seen.has(item.fingerprint)) return;
    this.seen.add(item.fingerprint);
    // Sorting only now and then costs far less than keeping the list in order.
    if (this.items.push(item) > 1.25 * this.size) this.cheapestFirst();
  }

  cheapestFirst(): readonly Item[] {
    this.items.sort((a, b) => a.cost - b.cost);
    if (this.items.length > this.size) this.cutoff = this.items.splice(this.size)[0].cost;
    return this.items;
  }
}
