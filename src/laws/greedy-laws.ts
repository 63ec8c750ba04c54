import { bottleneckValue } from "../matching/bottleneck.js";
import { Matching } from "../matching/matching.js";
import { readable } from "../core/exact.js";
import type { Support } from "../matrix/support.js";
import { type Amount, type Amounts, minus, plus } from "../methods/kernel/amounts.js";
import { optimumAtLeast, significantTerms, values } from "./comparisons.js";
import type { Kind, Law } from "./law.js";
import { lowestRow, onLedger, replay } from "./ledger.js";

const kinds: readonly Kind[] = ["greedy"];

/** The laws of Greedy, under any tie-break. */
export const greedyLaws: readonly Law[] = [
  {
    id: "bottleneck",
    statement:
      "Each coefficient is the residual's bottleneck value: the most that any permutation could take.",
    kinds,
    source: "Section 1, after Dufossé and Uçar (2016)",
    theorem: "greedy_coefficient_is_bottleneck",
    underTolerance: "Each coefficient is within ε of the bottleneck value.",
    check: onLedger((ledger) => {
      const { slack, value } = ledger;
      for (const { step, weight, cells, residual } of replay(ledger)) {
        const row = lowestRow(residual, cells);
        const [low, high] = [minus(weight, slack), plus(weight, slack)];
        const attained = residual[cells[row]] >= low;
        if (attained && !permutationAbove(ledger, residual, high, cells)) continue;
        const bottleneck = bottleneckValue(ledger, Array.from(residual, BigInt));
        // The right amount along a wrong permutation is a matter for the residual's law.
        if (bottleneck >= low && bottleneck <= high) continue;
        const [expected, found] = [value(bottleneck), value(weight)];
        const message = `step ${step + 1} takes ${readable(found)}, but the bottleneck value is ${readable(expected)}`;
        return {
          message,
          step,
          row,
          column: ledger.columns[cells[row]],
          ...values(expected, found),
        };
      }
      return "passed";
    }),
  },
  {
    id: "non-increasing",
    statement: "The coefficients never increase.",
    kinds,
    source: "The proof of Corollary 1, after Dufossé and Uçar (2016)",
    theorem: "greedy_never_increases",
    underTolerance: "No coefficient is more than ε above the one before it.",
    check({ terms, slack }) {
      for (let step = 1; step < terms.length; step++) {
        const [before, found] = [terms[step - 1].coefficient, terms[step].coefficient];
        if (found.lte(before.add(slack))) continue;
        const message = `step ${step + 1} takes ${readable(found)}, after a step that took only ${readable(before)}`;
        return { message, step, ...values(before, found) };
      }
      return "passed";
    },
  },
  {
    id: "corollary-1",
    statement:
      "The number of terms is at most the optimum, times the first coefficient, over the last.",
    kinds,
    source: "Corollary 1",
    theorem: "corollary1",
    underTolerance: "The first coefficient is raised by ε and the last lowered by ε.",
    check(claim) {
      const { terms, slack } = claim;
      if (terms.length === 0 || terms[0].coefficient.lte(0)) return "inapplicable";
      const [first, last] = [terms[0].coefficient, terms[terms.length - 1].coefficient];
      const needed = last.sub(slack).mul(terms.length).div(first.add(slack));
      const reason = `${terms.length} terms go from ${readable(first)} to ${readable(last)}`;
      return optimumAtLeast(claim, needed, reason);
    },
  },
  {
    id: "equal-coefficients",
    statement: "If all the coefficients are equal, the decomposition is optimal.",
    kinds,
    source: "The remark after Corollary 1",
    theorem: "equal_coefficients_optimal",
    underTolerance: "Terms of at most ε are left out.",
    whenStoppedEarly: "It does not apply.",
    check(claim) {
      if (claim.promisedCoverage) return "inapplicable";
      const terms = significantTerms(claim);
      const equal = terms.every(({ coefficient }) => coefficient.equals(terms[0].coefficient));
      if (!equal) return "inapplicable";
      return optimumAtLeast(claim, terms.length, `all ${terms.length} coefficients are equal`);
    },
  },
  {
    id: "first-coefficient-bound",
    statement: "The optimum is at least the line sum over the first coefficient, rounded up.",
    kinds,
    source: "The proof of Corollary 1",
    theorem: "optimum_at_least_line_sum_over_first",
    underTolerance: "The first coefficient is raised by ε.",
    check(claim) {
      const { matrix, terms, slack } = claim;
      if (terms.length === 0 || terms[0].coefficient.lte(0)) return "inapplicable";
      const first = terms[0].coefficient;
      const reason = `the first step takes ${readable(first)} of ${readable(matrix.lineSum)}`;
      return optimumAtLeast(claim, matrix.lineSum.div(first.add(slack)), reason);
    },
  },
];

/**
 * Whether some permutation covers only entries above `amount`. The search starts from the step's
 * own cells, most of which qualify, and stops at the first Hall violator.
 */
function permutationAbove(
  support: Support,
  residual: Amounts,
  amount: Amount,
  start: Int32Array,
): boolean {
  const above = (cell: number) => residual[cell] > amount;
  const matching = new Matching(support, above);
  for (let row = 0; row < start.length; row++) {
    if (above(start[row])) matching.match(row, support.columns[start[row]]);
  }
  return matching.complete() === undefined;
}
