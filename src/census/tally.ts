import { fewestTerms, missInClass } from "./misses.js";
import type { Target } from "../methods/targets.js";
import { classes, type Shard } from "./enumeration.js";

/** Some of the classes of one order and line sum, and the targets to try on them. */
export interface CensusJob extends Shard {
  readonly kind: "census";
  readonly order: number;
  readonly lineSum: number;
  readonly targets: readonly Target[];
}

/** How many classes there are, and for each target its misses and the sparsest of them. */
export interface CensusTally {
  readonly classes: number;
  readonly misses: readonly { count: number; sparsest?: readonly number[] }[];
}

export function tally({ order, lineSum, targets, ...shard }: CensusJob): CensusTally {
  let total = emptyTally(targets);
  for (const matrix of classes(order, lineSum, shard)) {
    const fewest = fewestTerms(matrix).length;
    const misses = targets.map((target) => {
      const miss = missInClass(matrix, target, fewest);
      return miss ? { count: 1, sparsest: miss.entries } : { count: 0 };
    });
    total = addTallies(total, { classes: 1, misses });
  }
  return total;
}

export function emptyTally(targets: readonly Target[]): CensusTally {
  return { classes: 0, misses: targets.map(() => ({ count: 0 })) };
}

export function addTallies(a: CensusTally, b: CensusTally): CensusTally {
  const misses = a.misses.map(({ count, sparsest }, index) => ({
    count: count + b.misses[index].count,
    sparsest: sparser(sparsest, b.misses[index].sparsest),
  }));
  return { classes: a.classes + b.classes, misses };
}

/** Ties go by the entries, so that the choice does not depend on how the classes were shared out. */
function sparser(a?: readonly number[], b?: readonly number[]): readonly number[] | undefined {
  if (!a || !b) return a ?? b;
  const zeros = (entries: readonly number[]) => entries.filter((value) => value === 0).length;
  const cell = a.findIndex((value, index) => value !== b[index]);
  return (zeros(a) - zeros(b) || b[cell] - a[cell]) > 0 ? a : b;
}
