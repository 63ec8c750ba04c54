import type Fraction from "fraction.js";
import { placeOf } from "../matrix/balanced-matrix.js";
import { maximum, minimum, ONE, readable, sum, ZERO } from "../core/exact.js";
import { permutationFault, samePermutation } from "../matrix/permutation.js";
import { fullestLine, positionOf, restrict } from "../matrix/support.js";
import { storedWholes } from "../matrix/wholes.js";
import { minus } from "../methods/kernel/amounts.js";
import { significantTerms, values } from "./comparisons.js";
import { type Claim, type Judgement, KINDS, type Law } from "./law.js";
import { onLedger, takeFrom } from "./ledger.js";

/** The laws of every decomposition, however it was found. */
export const validLaws: readonly Law[] = [
  {
    id: "permutation",
    statement: "Each term is a permutation: it gives each row its own column.",
    kinds: KINDS,
    source: "Equation (1)",
    theorem: "decomposition_terms_are_permutations",
    check({ matrix, terms }) {
      for (const [step, { permutation }] of terms.entries()) {
        const fault = permutationFault(permutation, matrix.order);
        if (fault) return { message: `term ${step + 1} is not a permutation: ${fault}`, step };
      }
      return "passed";
    },
  },
  {
    id: "positive",
    statement: "Each coefficient is positive.",
    kinds: KINDS,
    source: "Equation (1)",
    theorem: "decomposition_coefficients_positive",
    check({ terms }) {
      const step = terms.findIndex(({ coefficient }) => coefficient.lte(0));
      if (step < 0) return "passed";
      const { coefficient } = terms[step];
      const message = `term ${step + 1} has the coefficient ${readable(coefficient)}, which is not positive`;
      return { message, step, ...values(ZERO, coefficient) };
    },
  },
  {
    id: "reconstruction",
    statement: "The terms add up to the matrix.",
    kinds: KINDS,
    source: "Equation (1)",
    theorem: "run_reconstructs",
    underTolerance: "Each entry of the sum is within ε of the matrix's.",
    whenStoppedEarly: "The terms add up to no more than the matrix, in every entry.",
    check: onLedger((ledger, { promisedCoverage }) => {
      const { entries, steps, slack, value } = ledger;
      const missing = entries.slice();
      for (const { weight, cells } of steps) takeFrom(missing, cells, weight);
      const cell = missing.findIndex(
        (amount) => -amount > slack || (amount > slack && !promisedCoverage),
      );
      if (cell < 0) return "passed";
      const { row, column } = positionOf(ledger, cell);
      const [expected, found] = [value(entries[cell]), value(minus(entries[cell], missing[cell]))];
      const message = `at ${placeOf(row, column)} the terms add up to ${readable(found)}, but the matrix has ${readable(expected)}`;
      return { message, row, column, ...values(expected, found) };
    }),
  },
  {
    id: "coefficient-sum",
    statement: "The coefficients sum to the line sum.",
    kinds: KINDS,
    source: "Equation (1)",
    theorem: "coefficients_sum_to_line_sum",
    underTolerance: "The sum is within nε, as each of a line's n entries may be off by ε.",
    whenStoppedEarly:
      "The coefficients reach the promised share of the line sum, unless there are as many terms as were allowed.",
    check({ matrix: { order, lineSum }, terms, slack, promisedCoverage }) {
      const total = sum(terms.map((term) => term.coefficient));
      if (promisedCoverage) {
        const promised = lineSum.mul(promisedCoverage);
        if (total.add(slack.mul(order)).gte(promised)) return "passed";
        const message = `the coefficients sum to ${readable(total)}, but a coverage of ${readable(promisedCoverage)} calls for ${readable(promised)}`;
        return { message, ...values(promised, total) };
      }
      if (total.sub(lineSum).abs().lte(slack.mul(order))) return "passed";
      const message = `the coefficients sum to ${readable(total)}, but the line sum is ${readable(lineSum)}`;
      return { message, ...values(lineSum, total) };
    },
  },
  {
    id: "distinct",
    statement: "No permutation occurs twice.",
    kinds: KINDS,
    source: "Equation (1)",
    theorem: "run_permutations_distinct",
    underTolerance: "Terms of at most ε are left out.",
    check(claim) {
      const stepsByHash = new Map<number, number[]>();
      for (const { permutation, step } of significantTerms(claim)) {
        const hash = permutation.reduce((mixed, column) => Math.imul(mixed + column, 16777619), 1);
        const alike = stepsByHash.get(hash) ?? [];
        const first = alike.find((at) => samePermutation(claim.terms[at].permutation, permutation));
        if (first !== undefined) {
          return { message: `term ${step + 1} repeats the permutation of term ${first + 1}`, step };
        }
        stepsByHash.set(hash, [...alike, step]);
      }
      return "passed";
    },
  },
  {
    id: "fullest-line",
    statement: "There are at least as many terms as the fullest row or column has nonzeros.",
    kinds: KINDS,
    source: "The proof of Lemma 2",
    theorem: "terms_at_least_line_nonzeros",
    underTolerance: "Entries of at most ε count as zeros.",
    whenStoppedEarly: "It does not apply.",
    check({ matrix, terms, slack, promisedCoverage }) {
      if (promisedCoverage) return "inapplicable";
      const dust = slack.div(matrix.unit).floor().n;
      const entries = storedWholes(matrix) ?? matrix.multiples;
      const { line, index, nonzeros } = fullestLine(
        dust === 0n ? matrix : restrict(matrix, (cell) => entries[cell] > dust),
      );
      if (terms.length >= nonzeros) return "passed";
      const message = `${line} ${index + 1} has ${nonzeros} nonzeros, but the number of terms is ${terms.length}`;
      return { message, [line]: index, ...values(nonzeros, terms.length) };
    },
  },
  {
    id: "lemma-3",
    statement:
      "The number of terms is at most the optimum, times the largest coefficient of an optimal decomposition, over this one's smallest.",
    kinds: KINDS,
    source: "Lemma 3",
    theorem: "lemma3",
    underTolerance: "The count times the smallest coefficient may exceed its bound by nε.",
    check(claim) {
      if (claim.terms.length === 0) return "inapplicable";
      return lemma3(claim, minimum(claim.terms.map((term) => term.coefficient)));
    },
  },
  {
    id: "lemma-3-integer",
    statement:
      "If the coefficients are integers, the number of terms is at most the optimum times the largest coefficient of an optimal decomposition.",
    kinds: KINDS,
    source: "Lemma 3",
    theorem: "lemma3_integer",
    underTolerance: "The count may exceed its bound by nε.",
    check(claim) {
      const integral = claim.terms.every((term) => term.coefficient.d === 1n);
      return integral ? lemma3(claim, ONE) : "inapplicable";
    },
  },
];

/** Lemma 3, for coefficients that are all at least `smallest`. */
function lemma3({ matrix, terms, slack, optimum }: Claim, smallest: Fraction): Judgement {
  if (smallest.lte(0)) return "inapplicable";
  const best = optimum();
  if (best.terms?.length !== best.lowerBound) return "undecided";
  const largest = maximum(best.terms.map((term) => term.coefficient));
  const bound = largest.mul(best.lowerBound).add(slack.mul(matrix.order)).div(smallest);
  if (bound.gte(terms.length)) return "passed";
  const message = `there are ${terms.length} terms, but an optimum of ${best.lowerBound} with the largest coefficient ${readable(largest)} allows ${readable(bound.floor())}`;
  return { message, ...values(bound.floor(), terms.length) };
}
