import type { Permutation } from "../../matrix/permutation.js";
import type { Budget } from "../../core/budget.js";
import type { Cover } from "./cover.js";
import { DetourIndex, holdsAt, locate, type Region } from "./detour-index.js";
import { findDetour } from "./detour.js";
import { weightLattice, type WeightLattice } from "./weight-lattice.js";

/** Which weights a sweep goes through. */
export interface SweepRange {
  /** The largest line sum. */
  readonly maxSum: number;
  /** The ways in which symmetries of the matrix permute the cover's terms. Default: none. */
  readonly symmetries?: readonly Permutation[];
  /** Takes only the weights whose lightest are on these terms, in this order. Default: all. */
  readonly lightest?: readonly number[];
}

/**
 * Goes through the weights of a cover and passes over the regions of the detours that it has met.
 * Weights are whole numbers of the lattice's units. They are chosen from the lightest up, because
 * light weights coincide most often, and most detours ask only that the others be no lighter.
 */
export class Sweep {
  readonly lattice: WeightLattice;
  readonly detours: DetourIndex;

  constructor(readonly cover: Cover) {
    this.lattice = weightLattice(cover);
    this.detours = new DetourIndex(cover.length);
  }

  /** Reports misses, each with a line sum no higher than the last, until none such is left. */
  run(range: SweepRange, budget: Budget, onMiss: (weights: number[]) => void): void {
    const { cover, detours } = this;
    const { denominator, cosets } = this.lattice;
    const weights = cover.map(() => 0);
    const everyTerm = (1 << cover.length) - 1;
    let limit = range.maxSum * denominator;
    let coset: readonly number[];

    /** Whether one of the regions holds all the weights still to come. Keeps those that may. */
    const enclosed = (regions: readonly Region[], open: number, undecided: Region[]) => {
      for (const region of regions) {
        const place = locate(region, weights, open);
        if (place === "inside") return true;
        if (place === "undecided") undecided.push(region);
      }
      return false;
    };

    /** The same, for the detours whose equalities the weight of `term` has just settled. */
    const enclosedAnew = (term: number, open: number, undecided: Region[]) => {
      const relations = detours.completedBy(term, everyTerm ^ open);
      for (let index = 0; index < relations.length; index++) {
        const relation = relations[index];
        if (!holdsAt(relation, weights) || !enclosed(relation.regions, open, undecided)) continue;
        // Those that often apply drift to the front, so the list is seldom read to its end.
        const ahead = (index * 7) >> 3;
        [relations[index], relations[ahead]] = [relations[ahead], relation];
        budget.spend(0.2 + index / 50);
        return true;
      }
      budget.spend(0.2 + relations.length / 50);
      return false;
    };

    const setOpen = (open: number, weight: number) => {
      for (let term = 0; term < cover.length; term++)
        if (open & (1 << term)) weights[term] = weight;
    };

    /** The weights in the mask `open`, `left` in number, are unchosen; `last` was chosen last. */
    const choose = (
      open: number,
      left: number,
      used: number,
      last: number,
      undecided: Region[],
      symmetries: readonly Permutation[],
      known: number,
    ): void => {
      if (left === 0) {
        const detour = findDetour(cover, weights, budget);
        if (detour) return detours.add(detour);
        limit = used;
        return onMiss([...weights]);
      }
      const floor = last < 0 ? 1 : weights[last];
      for (let term = 0; term < cover.length; term++) {
        if (!(open & (1 << term)) || symmetries.some((image) => image[term] < term)) continue;
        if (term !== (range.lightest?.[cover.length - left] ?? term)) continue;
        const rest = open ^ (1 << term);
        const fixing = symmetries.filter((image) => image[term] === term);
        // Equal weights are chosen in the order of their terms.
        let weight = term < last ? floor + 1 : floor;
        while (weight % denominator !== coset[term]) weight++;
        for (; used + weight * left <= limit; weight += denominator) {
          for (; known < detours.all.length; known++) {
            const { relation, region } = detours.all[known];
            if (relation.terms & open || !holdsAt(relation, weights)) continue;
            undecided.push(region);
          }
          setOpen(open, weight);
          const still: Region[] = [];
          if (enclosed(undecided, rest, still) || enclosedAnew(term, rest, still)) continue;
          choose(rest, left - 1, used + weight, term, still, fixing, known);
        }
      }
    };

    for (coset of cosets) {
      choose(everyTerm, cover.length, 0, -1, [], range.symmetries ?? [], 0);
    }
  }
}
