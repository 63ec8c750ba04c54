import { Budget } from "../../core/budget.js";
import { bestOf, type Miss } from "../miss.js";
import { allCovers } from "./all-covers.js";
import { type Cover, coverMiss } from "./cover.js";
import { alwaysExchanges } from "./exchange.js";
import { Sweep } from "./sweep.js";
import { symmetriesOf } from "./symmetries.js";

/** Lower orders have no covers, and higher ones have too many to list. */
export const EXHAUSTIBLE_ORDER = 4;

/** The weights of one cover that have their two lightest on given terms. */
export interface SweepPart {
  readonly cover: Cover;
  readonly lightest: readonly number[];
}

/** Parts that between them hold the least family miss of order 4, if its line sum is in range. */
export function sweepParts(): SweepPart[] {
  return allCovers(EXHAUSTIBLE_ORDER)
    .filter((cover) => !alwaysExchanges(cover))
    .flatMap((cover) => {
      const symmetries = symmetriesOf(cover);
      return [...cover.keys()]
        .filter((first) => symmetries.every((image) => image[first] >= first))
        .flatMap((first) =>
          [...cover.keys()]
            .filter((second) => second !== first)
            .map((second) => ({ cover, lightest: [first, second] })),
        );
    });
}

/**
 * A detour stays valid once it is found, so a worker keeps them from one part to the next. That may
 * hide a miss, but never one of the least line sum, so the final result does not depend on it.
 */
const sweeps = new Map<string, { sweep: Sweep; symmetries: Cover }>();

/** The smallest miss that the sweep of a part meets. */
export function sweepPart({ cover, lightest }: SweepPart, maxSum: number): Miss | undefined {
  const key = cover.join(";");
  const known = sweeps.get(key) ?? { sweep: new Sweep(cover), symmetries: symmetriesOf(cover) };
  sweeps.set(key, known);
  const misses: (Miss | undefined)[] = [];
  known.sweep.run({ maxSum, lightest, symmetries: known.symmetries }, new Budget(), (weights) => {
    misses.push(coverMiss(cover, weights, Infinity));
  });
  return bestOf(misses, "smallest");
}
