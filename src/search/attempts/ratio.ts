import { type BalancedMatrix, balancedMatrix } from "../../matrix/balanced-matrix.js";
import { sumOfTerms } from "../../matrix/decomposition.js";
import type { Random } from "../../matrix/random.js";
import { inLowestTerms } from "../../matrix/transforms.js";
import { compareMisses, type Miss, missOf, WORK_PER_MATRIX } from "../miss.js";
import { type OnMiss, shrinkMiss } from "../shrink.js";
import type { SmallTerm } from "../small/small-matrix.js";
import type { Target } from "../targets.js";
import { matricesPerAttempt } from "./sampling.js";

/** Eight such weights stay within the line sums whose runs can all be tried. */
const HEAVIEST = 8_000;

/**
 * Plants a few terms, which are the shorter decomposition, and changes one at a time so long as
 * the heuristic's run gets no shorter. Then it shrinks the matrix without lowering the ratio.
 */
export function climbRatio(
  { target, order }: { target: Target; order: number },
  random: Random,
  onMiss?: OnMiss,
): Miss | undefined {
  const heaviest = [30, 500, HEAVIEST][random.integer(0, 2)];
  const weight = () => random.integer(1, heaviest);
  const changed = ({ coefficient, permutation }: SmallTerm): SmallTerm => {
    if (random.integer(0, 1) === 0) return { coefficient: weight(), permutation };
    const [i, j] = [random.integer(0, order - 1), random.integer(0, order - 1)];
    return { coefficient, permutation: permutation.with(i, permutation[j]).with(j, permutation[i]) };
  };
  const judgePlanted = (terms: SmallTerm[]) => {
    const sum = sumOfTerms(terms);
    const scaled = terms.map((term) => ({
      ...term,
      coefficient: sum.unit.inverse().mul(term.coefficient),
    }));
    return missOf(inLowestTerms(sum), target, WORK_PER_MATRIX, scaled);
  };

  let terms = Array.from({ length: random.integer(3, Math.min(order + 2, 8)) }, () => ({
    coefficient: weight(),
    permutation: random.permutation(order) as readonly number[],
  }));
  let planted: Miss | undefined;
  const tries = matricesPerAttempt(order);
  for (let step = 0; step < 600; step++) {
    const chosen = random.integer(0, terms.length - 1);
    const next = terms.with(chosen, changed(terms[chosen]));
    const miss = judgePlanted(next);
    if ((miss?.run.length ?? 0) >= (planted?.run.length ?? 0)) [terms, planted] = [next, miss];
  }
  if (!planted) return undefined;

  const solved = missOf(balancedMatrix(planted.matrix), target);
  const best = solved && compareMisses(solved, planted, "ratio") < 0 ? solved : planted;
  onMiss?.(best, "climb to a higher ratio");
  let reached = best;
  const judge = (matrix: BalancedMatrix) => {
    const miss = missOf(matrix, target);
    return miss && compareMisses(miss, reached, "ratio") < 0 ? (reached = miss) : undefined;
  };
  return shrinkMiss(best, judge, { keepOrder: true, tries, onMiss });
}
