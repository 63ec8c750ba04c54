import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Random } from "../../core/random.js";
import type { Budget } from "../../core/budget.js";
import { Beam, FULL_BREADTH } from "./beam.js";
import type { Guide } from "./guide.js";
import type { Incumbent } from "./incumbent.js";
import { repeatedEntries } from "./repeated-entries.js";
import { smallEntries } from "./small-entries.js";

/** These bound the memory: the most runs in a beam, and the most entries in all their residuals. */
const MAX_WIDTH = 1 << 15;
const MAX_BEAM_ENTRIES = 1 << 22;

/** The guide that found the best decomposition gets this many times the other's work. */
const LEADER_SHARE = 6;

/** One guide's passes, each twice as wide as the last. */
interface Search {
  readonly guide: Guide;
  width: number;
  spent: number;
}

/** Lets the guides take turns at ever wider beams, until the budget or the need for it ends. */
export function widen(
  start: SortedResidual,
  best: Incumbent,
  budget: Budget,
  random: Random,
): void {
  const beam = new Beam(start, budget, random);
  const maxWidth = Math.min(MAX_WIDTH, MAX_BEAM_ENTRIES / start.entries.length);
  const searches = new Set<Search>(
    [repeatedEntries, smallEntries].map((guide) => ({ guide, width: 1, spent: 0 })),
  );
  let leader: Search | undefined;
  const load = (search: Search) => search.spent / (search === leader ? LEADER_SHARE : 1);
  while (searches.size > 0 && !best.isShortEnough) {
    const search = [...searches].reduce((a, b) => (load(b) < load(a) ? b : a));
    const before = budget.spent;
    const pass = budget.attempt(() => beam.pass(search.guide, search.width, best.terms.length));
    const terms = pass ? pass.terms : beam.salvage();
    if (terms && best.offer(terms)) leader = search;
    if (!pass) return;
    search.spent += budget.spent - before;
    const hasSeenAll = !pass.crowded && search.width >= FULL_BREADTH;
    search.width *= 2;
    if (hasSeenAll || search.width > maxWidth) searches.delete(search);
  }
}
