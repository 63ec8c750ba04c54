import { placeOf } from "../matrix/balanced-matrix.js";
import { readable, ZERO } from "../core/exact.js";
import { dimension } from "../matrix/support.js";
import { minus, plus } from "../methods/kernel/amounts.js";
import { optimumAtLeast, significantTerms, values } from "./comparisons.js";
import { firstDependent } from "./dependence.js";
import type { Claim, Judgement, Kind, Law } from "./law.js";
import { lowestRow, onLedger, replay } from "./ledger.js";

const kinds: readonly Kind[] = ["family", "birkhoff", "greedy"];

/** The laws of every generalized Birkhoff heuristic. */
export const familyLaws: readonly Law[] = [
  {
    id: "nonnegative-residual",
    statement: "Every residual is nonnegative.",
    kinds,
    source: "Section 1",
    theorem: "step_keeps_nonnegative",
    underTolerance: "No entry falls below −ε.",
    check: onLedger((ledger) => {
      for (const { step, weight, cells, residual } of replay(ledger)) {
        const row = lowestRow(residual, cells);
        const left = minus(residual[cells[row]], weight);
        if (left >= -ledger.slack) continue;
        const [column, found] = [ledger.columns[cells[row]], ledger.value(left)];
        const message = `step ${step + 1} leaves ${readable(found)} at ${placeOf(row, column)}`;
        return { message, step, row, column, ...values(ZERO, found) };
      }
      return "passed";
    }),
  },
  {
    id: "annihilation",
    statement: "Every step annihilates an entry: it turns a nonzero of the residual to zero.",
    kinds,
    source: "Section 1",
    theorem: "step_annihilates",
    underTolerance: "Every step leaves an entry that it covers within ε of zero.",
    check: onLedger((ledger) => {
      for (const { step, weight, cells, residual } of replay(ledger)) {
        const [low, high] = [minus(weight, ledger.slack), plus(weight, ledger.slack)];
        const takesNothing = !low && !high;
        const zeroed = (cell: number) => residual[cell] >= low && residual[cell] <= high;
        if (!takesNothing && cells.some(zeroed)) continue;
        const row = lowestRow(residual, cells);
        const column = ledger.columns[cells[row]];
        const [expected, found] = [ledger.value(residual[cells[row]]), ledger.value(weight)];
        const message = `step ${step + 1} annihilates no entry: it takes ${readable(found)}, and the smallest entry that it covers is ${readable(expected)}, at ${placeOf(row, column)}`;
        return { message, step, row, column, ...values(expected, found) };
      }
      return "passed";
    }),
  },
  {
    id: "independence",
    statement:
      "The permutations are linearly independent, so the decomposition is an extreme point of the polytope of all decompositions.",
    kinds,
    source: "Section 2, after Brualdi (1982)",
    theorem: "run_independent",
    underTolerance: "Terms of at most ε are left out.",
    check: onLedger(({ steps, entries }, claim) => {
      const terms = significantTerms(claim);
      const permutations = terms.map(({ step }) => steps[step].cells);
      const dependent = firstDependent(permutations, entries.length);
      if (dependent === "none") return "passed";
      if (dependent === "unknown") return "undecided";
      const { step } = terms[dependent];
      const message = `the permutation of term ${step + 1} is a linear combination of earlier ones`;
      return { message, step };
    }),
  },
  {
    id: "marcus-ree",
    statement: "There are at most n² − 2n + 2 terms.",
    kinds,
    source: "Section 1, after Marcus and Ree (1959)",
    theorem: "run_length_marcus_ree",
    underTolerance: "Terms of at most ε are not counted.",
    check: (claim) => atMost(claim, (claim.matrix.order - 1) ** 2 + 1, "n² − 2n + 2"),
  },
  {
    id: "sparse-bound",
    statement:
      "There are at most τ − 2n + c + 1 terms, for τ nonzeros in c fully indecomposable blocks.",
    kinds,
    source: "Section 1 (for one block), after Brualdi and Gibson (1977)",
    theorem: "run_length_sparse",
    underTolerance: "Terms of at most ε are not counted.",
    check: (claim) => atMost(claim, dimension(claim.matrix), "τ − 2n + c + 1"),
  },
  {
    id: "optimum-bound",
    statement: "There are at most n(k − 1) + 1 terms, where k is the fewest that are possible.",
    kinds,
    source: "The sparse bound, since k terms cover at most nk nonzeros",
    theorem: "run_length_by_optimum",
    underTolerance: "Terms of at most ε are not counted.",
    check(claim) {
      const [count, { order }] = [significantTerms(claim).length, claim.matrix];
      const needed = Math.ceil((count - 1) / order) + 1;
      return optimumAtLeast(claim, needed, `there are ${count} terms on ${order} rows`);
    },
  },
];

function atMost(claim: Claim, bound: number, formula: string): Judgement {
  const count = significantTerms(claim).length;
  if (count <= bound) return "passed";
  return {
    message: `there are ${count} terms, but ${formula} is ${bound}`,
    ...values(bound, count),
  };
}
