import type Fraction from "fraction.js";
import { commonDenominator, minimum, numeratorOver, parseExact, sum, ZERO } from "../../core/exact.js";
import { at } from "../../core/input-error.js";
import { type BalancedMatrix, toRows } from "../../matrix/balanced-matrix.js";
import { type Term, toTerms } from "../../matrix/decomposition.js";
import { type Permutation, permutationFault, samePermutation } from "../../matrix/permutation.js";
import { demand } from "../rejection.js";
import { hasPermutationAbove } from "./check-runs.js";
import type { RefitStep } from "./counterexample.js";

/**
 * Throws a rejection unless the steps are a run of refit that ends in `result`. A step adds a
 * bottleneck permutation of what is left, and its prices show that its coefficients have the largest
 * sum: any terms that fit cost at least the sum of their coefficients, and at most the matrix's cost.
 */
export function confirmRefit(
  matrix: BalancedMatrix,
  steps: readonly RefitStep[],
  result: readonly Term[],
): void {
  const { order } = matrix;
  let kept: Term[] = [];
  for (const [index, given] of steps.entries()) {
    const step = `step ${index + 1} of refit`;
    const terms = at(step, () => toTerms(given.terms));
    const prices = at(step, () => given.prices.map((row) => row.map((price) => parseExact(price))));
    demand(
      terms.length === kept.length + 1 && samePermutations(kept, terms),
      `${step} does not add one permutation to those that were kept`,
    );
    const added = terms[kept.length].permutation;
    demand(!permutationFault(added, order), `${step} adds no permutation`);
    demand(isBottleneck(leftOf(matrix, kept), added), `${step} is no bottleneck`);

    const coefficients = terms.map((term) => term.coefficient);
    demand(noneNegative(coefficients), `${step} has a negative coefficient`);
    demand(noneNegative(leftOf(matrix, terms).flat()), `${step} exceeds the matrix`);
    demand(
      prices.length === order && prices.every((row) => row.length === order && noneNegative(row)),
      `${step} needs a price of 0 or more for each entry`,
    );
    demand(
      terms.every(({ permutation }) => sum(along(prices, permutation)).gte(1n)),
      `${step} has a permutation that costs less than 1`,
    );
    const cost = sum(toRows(matrix).flatMap((row, i) => row.map((a, j) => a.mul(prices[i][j]))));
    demand(cost.equals(sum(coefficients)), `${step} is not shown to have the largest sum`);
    kept = terms.filter((term) => term.coefficient.gt(ZERO));
  }
  demand(
    kept.length === result.length &&
      samePermutations(kept, result) &&
      kept.every((term, index) => term.coefficient.equals(result[index].coefficient)),
    "the steps of refit do not end in the heuristic's terms",
  );
}

function samePermutations(start: readonly Term[], terms: readonly Term[]): boolean {
  return start.every((term, index) => samePermutation(term.permutation, terms[index].permutation));
}

function isBottleneck(rows: Fraction[][], permutation: Permutation): boolean {
  const denominator = commonDenominator(rows.flat());
  const least = numeratorOver(minimum(along(rows, permutation)), denominator);
  const integers = rows.map((row) => row.map((entry) => numeratorOver(entry, denominator)));
  return least > 0n && !hasPermutationAbove(integers, least);
}

function leftOf(matrix: BalancedMatrix, terms: readonly Term[]): Fraction[][] {
  const rows = toRows(matrix);
  for (const { coefficient, permutation } of terms) {
    permutation.forEach((column, row) => (rows[row][column] = rows[row][column].sub(coefficient)));
  }
  return rows;
}

function along(rows: Fraction[][], permutation: Permutation): Fraction[] {
  return permutation.map((column, row) => rows[row][column]);
}

function noneNegative(values: readonly Fraction[]): boolean {
  return values.every((value) => value.gte(ZERO));
}
