import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Random } from "../../core/random.js";
import type { Budget } from "../../core/budget.js";
import { Beam, FULL_BREADTH } from "./beam.js";
import type { Guide } from "./guide.js";
import type { Incumbent } from "./incumbent.js";
import { affordable, paced } from "./pace.js";
import { repeatedEntries } from "./repeated-entries.js";
import { smallEntries } from "./small-entries.js";

/** These bound the memory: the most runs in a beam, and the most entries in all their residuals. */
const MAX_WIDTH = 1 << 15;
const MAX_BEAM_ENTRIES = 1 << 22;

/** While repeated entries have given the best result, their guide gets this many times the work. */
const LEADER_SHARE = 6;

/** The trial of the guides ends when what is left of the budget is this many times its cost. */
const TRIAL = 5;

/** One guide's passes, each twice as wide as the last. */
interface Search {
  readonly guide: Guide;
  width: number;
  spent: number;
}

/**
 * Lets the guides take turns at ever wider beams, until the budget or the need for it ends. If a
 * fair trial shows no structure to find, one pass gets all that is left, because a wide pass learns
 * nothing from the narrower ones before it.
 */
export function widen(
  start: SortedResidual,
  best: Incumbent,
  budget: Budget,
  random: Random,
): void {
  const beam = new Beam(start, budget, random);
  const maxWidth = Math.min(MAX_WIDTH, MAX_BEAM_ENTRIES / start.entries.length);
  const [planted, plain] = [repeatedEntries, smallEntries].map((guide): Search => ({
    guide,
    width: 1,
    spent: 0,
  }));
  const searches = new Set([planted, plain]);
  const trial = affordable(budget);
  let leader: Search | undefined;
  const load = (search: Search) =>
    search.spent / (search === planted && search === leader ? LEADER_SHARE : 1);
  while (searches.size > 0 && !best.isShortEnough) {
    const isLast =
      leader === plain && searches.has(plain) && planted.width > FULL_BREADTH && trial() < TRIAL;
    const search = isLast ? plain : [...searches].reduce((a, b) => (load(b) < load(a) ? b : a));
    const width = isLast ? paced(budget, maxWidth) : () => search.width;
    const before = budget.spent;
    const pass = budget.attempt(() => beam.pass(search.guide, width, best.terms.length));
    const terms = pass ? pass.terms : beam.salvage();
    if (terms && best.offer(terms)) leader = search;
    if (!pass) return;
    search.spent += budget.spent - before;
    const hasSeenAll = !pass.crowded && search.width >= FULL_BREADTH;
    search.width *= 2;
    if (isLast || hasSeenAll || search.width > maxWidth) searches.delete(search);
  }
}
