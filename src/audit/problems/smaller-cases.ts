import { RectangleShrinker } from "../../arbitraries/problems/rectangle-shrinker.js";
import { Shrinker } from "../../arbitraries/shrink/shrinker.js";
import { doublyStochastic, inLowestTerms } from "../../matrix/transforms.js";
import { asBalanced, asRectangular } from "../../problems/balanced.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import type { Settings } from "../options.js";
import { isInDomain, type ProblemCase, problemCase } from "./problem-cases.js";

/** Where each try costs more than this many draws, each pass of the shrinker gets few tries. */
const MANY_DRAWS = 5000;
const TRIES_WITH_MANY_DRAWS = 20;

/**
 * Offers smaller cases than the one that is `best`, and starts again whenever one is taken. A
 * sampler is asked for `draws` draws from each.
 */
export function* smallerCases(
  sample: ProblemCase,
  settings: Settings,
  best: () => ProblemCase,
  draws = 0,
): Generator<ProblemCase> {
  const { problem, seed, minOrder, maxLineSum, minEntry } = settings;
  const caseOf = (matrix: RectangularMatrix) => problemCase({ ...sample, matrix }, settings, draws);
  if (problem === "balanced") {
    // Draws are costly, so the shrinker's hundreds of fresh matrices are left out.
    const options = { seed, minOrder, maxLineSum, minEntry, movesOnly: true };
    const shrinker = new Shrinker(inLowestTerms(asBalanced(sample.matrix)), options);
    for (const { matrix } of shrinker.steps()) {
      const trial = caseOf(asRectangular(doublyStochastic(matrix)));
      yield trial;
      if (best() === trial) shrinker.best = matrix;
    }
    return;
  }
  const isAllowed = (matrix: RectangularMatrix) => isInDomain(matrix, settings);
  const tries = draws > MANY_DRAWS ? TRIES_WITH_MANY_DRAWS : undefined;
  const shrinker = new RectangleShrinker(sample.matrix, problem, isAllowed, tries);
  for (const { matrix } of shrinker.steps()) {
    yield caseOf(matrix);
    shrinker.best = best().matrix;
  }
}
