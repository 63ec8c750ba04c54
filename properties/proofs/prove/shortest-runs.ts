import fc from "fast-check";
import { permutationSums } from "../../../src/arbitraries/balanced-matrices.js";
import { coqRows } from "../../../src/coq/syntax.js";
import { RULES } from "../../../src/coq/theorems.js";
import { bestRun } from "../../../src/methods/reference/extreme-runs.js";
import { optimum } from "../../../src/optimum/optimum.js";
import { computeVerdicts } from "./coq.js";
import type { Tally } from "./tally.js";

/** Coq's searches refute one term fewer than `bestRun` and `optimum` find, and not that many. */
export async function checkShortestRuns(tally: Tally, seed: number): Promise<void> {
  const weights = fc.integer({ min: 1, max: 6 });
  const small = permutationSums({ minOrder: 3, maxOrder: 4, maxTerms: 8, weights });
  const cases = fc.sample(small, { seed, numRuns: 30, unbiased: true }).flatMap((matrix) => {
    const rows = coqRows(matrix);
    const runs = (["family", "birkhoff", "greedy"] as const).map((rule) => ({
      checker: `check_no_run_within ${matrix.order} ${RULES[rule].coq}\n${rows}`,
      fewest: bestRun(matrix, rule).length,
    }));
    const checker = `check_no_decomposition_within ${matrix.order}\n${rows}`;
    return [...runs, { checker, fewest: optimum(matrix).terms.length }];
  });
  const verdicts = await computeVerdicts(
    "ShortestRuns",
    cases.map(({ checker, fewest }) => `map (${checker}) [${fewest - 1}; ${fewest}]%nat`),
  );
  tally.group(
    `Coq's searches agree with bestRun and optimum, seed ${seed}`,
    cases.map(({ checker, fewest }, index) => {
      const [refutesFewer, refutesAsMany] = verdicts[index];
      if (refutesFewer && !refutesAsMany) return undefined;
      return `the code finds ${fewest} terms, and Coq does not confirm that least:\n${checker}`;
    }),
  );
}
