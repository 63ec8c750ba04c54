import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Random } from "../../core/random.js";
import { bestOf, type Miss, missOf, plantedMiss, type OnMiss } from "../miss.js";
import type { SmallTerm } from "../../methods/small/small-matrix.js";
import type { Target } from "../../methods/targets.js";

/** Eight such weights stay within the line sums whose runs can all be tried. */
const HEAVIEST = 8_000;

const CLIMBING_STEPS = 600;
const LIGHTENING_STEPS = 300;

/**
 * Plants a few terms, which are the shorter decomposition, and changes one at a time so long as
 * the heuristic's run gets no shorter. Then it lightens them, on the same condition.
 */
export function climbRatio(
  { target, order }: { target: Target; order: number },
  random: Random,
  onMiss?: OnMiss,
): Miss | undefined {
  const heaviest = [30, 500, HEAVIEST][random.integer(0, 2)];
  const changed = ({ coefficient, permutation }: SmallTerm): SmallTerm => {
    if (random.integer(0, 1)) return { coefficient: random.integer(1, heaviest), permutation };
    const [i, j] = [random.integer(0, order - 1), random.integer(0, order - 1)];
    return {
      coefficient,
      permutation: permutation.with(i, permutation[j]).with(j, permutation[i]),
    };
  };
  let terms: SmallTerm[] = Array.from(
    { length: random.integer(3, Math.min(order + 2, 8)) },
    () => ({
      coefficient: random.integer(1, heaviest),
      permutation: random.permutation(order),
    }),
  );
  let reached: Miss | undefined;
  const consider = (next: SmallTerm[]) => {
    const miss = plantedMiss(next, target);
    if ((miss?.run.length ?? 0) >= (reached?.run.length ?? 0)) [terms, reached] = [next, miss];
  };

  for (let step = 0; step < CLIMBING_STEPS; step++) {
    const chosen = random.integer(0, terms.length - 1);
    consider(terms.with(chosen, changed(terms[chosen])));
  }
  for (let step = 0; step < LIGHTENING_STEPS && reached; step++) {
    // The run follows the weights' proportions, so they fall together, each rounded either way.
    const share = random.integer(40, 99) / 100;
    const lighter = (weight: number) => Math.floor(weight * share) + random.integer(0, 1) || 1;
    consider(terms.map((term) => ({ ...term, coefficient: lighter(term.coefficient) })));
  }
  if (!reached) return undefined;
  // The planted terms may not be the fewest.
  const best = bestOf([reached, missOf(balancedMatrix(reached.matrix), target)], "ratio");
  if (best) onMiss?.(best, "climb to a higher ratio");
  return best;
}
