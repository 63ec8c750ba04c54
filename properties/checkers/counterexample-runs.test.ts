import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  confirmNoShorterRun,
  confirmRun,
  hasPermutationAbove,
  needsMoreThan,
} from "../../src/checkers/counterexamples/check-runs.js";
import { Rejection } from "../../src/checkers/rejection.js";
import { Budget } from "../../src/core/budget.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms, toTerms } from "../../src/matrix/decomposition.js";
import { PROVED_RULES, provedRows, provedTerms } from "../../src/proved/boundary.js";
import { check_no_run_within } from "../../src/proved/generated/Search.js";
import { check_run } from "../../src/proved/generated/Terms.js";
import { misses } from "../known-answers.js";

const RULES = ["family", "birkhoff", "greedy"];
const big = (rows) => rows.map((row) => row.map(BigInt));

function accepts(confirm) {
  try {
    confirm();
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

const permutationsOf = (order) =>
  fc.shuffledSubarray([...Array(order).keys()], { minLength: order });

/** Terms in lowest integer terms, as the first has the coefficient 1. */
const termLists = fc
  .integer({ min: 2, max: 4 })
  .chain((order) =>
    fc.array(
      fc.record({
        coefficient: fc.integer({ min: 1, max: 6 }),
        permutation: permutationsOf(order),
      }),
      { minLength: 1, maxLength: 5, size: "max" },
    ),
  )
  .map(([first, ...rest]) => toTerms([...rest, { ...first, coefficient: 1 }]))
  .filter((terms) => sumOfTerms(terms).unit.equals(1));

describe.each(RULES)("for the rule %s, the tested and the proved checker agree", (rule) => {
  test("on which decompositions are runs", () => {
    const answers = fc.sample(termLists, 150).map((terms) => {
      const matrix = sumOfTerms(terms);
      const rows = provedRows(matrix);
      const proved = check_run(matrix.order, PROVED_RULES[rule], rows, provedTerms(terms));
      expect(accepts(() => confirmRun(matrix, rule, terms))).toBe(proved);
      return proved;
    });
    expect(new Set(answers).size).toBe(2);
  });

  test("on the length of a shortest run", () => {
    const known = misses.filter(({ target }) => target !== "family").map(({ matrix }) => matrix);
    for (const matrix of [...known, ...fc.sample(termLists, 60).map(sumOfTerms)]) {
      const rows = provedRows(matrix);
      let fewest = 1;
      while (check_no_run_within(matrix.order, PROVED_RULES[rule], rows, fewest)) fewest++;
      confirmNoShorterRun(matrix, rule, fewest, new Budget());
      expect(() => confirmNoShorterRun(matrix, rule, fewest + 1, new Budget())).toThrow(
        `the heuristic has a run of only ${fewest} terms, so the file's run of ${fewest + 1} is not a shortest one`,
      );
    }
  });
});

// The counts change if a way of pruning is lost, or prunes more than it should.
// prettier-ignore
test.each([
  ["birkhoff", [[0, 3, 4, 4], [3, 2, 3, 3], [4, 3, 0, 4], [4, 3, 4, 0]], 6, 297],
  ["greedy", [[1, 2, 4], [2, 3, 2], [4, 2, 1]], 5, 46],
  ["family", [[1, 2, 4], [2, 3, 2], [4, 2, 1]], 4, 9],
  ["family", [[0, 3, 4, 4], [3, 2, 3, 3], [4, 3, 0, 4], [4, 3, 4, 0]], 5, 60],
  ["family", [[0, 2, 6, 0, 6, 0], [0, 0, 3, 0, 5, 6], [5, 5, 0, 0, 0, 4], [6, 0, 0, 4, 0, 4], [0, 0, 5, 6, 3, 0], [3, 7, 0, 4, 0, 0]], 7, 3489],
])("the search for a run of %s on %j below %i terms takes %i units", (rule, rows, length, work) => {
  const budget = new Budget();
  confirmNoShorterRun(balancedMatrix(rows), rule, length, budget);
  expect(budget.spent).toBe(work);
});

test("counting never rules out as many terms as a decomposition has", () => {
  fc.assert(
    fc.property(termLists, (terms) => {
      const { order } = sumOfTerms(terms);
      const rows = Array.from({ length: order }, () => Array(order).fill(0n));
      for (const { coefficient, permutation } of terms)
        permutation.forEach((column, row) => (rows[row][column] += coefficient.n));
      expect(needsMoreThan(rows, terms.length)).toBe(false);
    }),
  );
});

// prettier-ignore
test.each([
  ["one full row", [[1, 1, 1, 1], [4, 0, 0, 0], [0, 4, 0, 0], [0, 0, 4, 0]], 3],
  ["too many different values", [[1, 2, 4], [2, 3, 2], [4, 2, 1]], 3],
  ["values that are all different", [[8, 1, 6], [3, 5, 7], [4, 9, 2]], 4],
  ["few values, the rarest first", [[1, 2, 3], [2, 3, 2], [3, 2, 3]], 2],
])("counting rules out up to a limit: %s", (_, rows, most) => {
  expect(needsMoreThan(big(rows), most)).toBe(true);
  expect(needsMoreThan(big(rows), most + 1)).toBe(false);
});

test("the search for a permutation above a value agrees with trying them all", () => {
  const all = (columns) =>
    columns.length === 0
      ? [[]]
      : columns.flatMap((j) => all(columns.filter((k) => k !== j)).map((rest) => [j, ...rest]));
  const permutations = all([0, 1, 2, 3]);
  const four = (element) => fc.array(element, { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(four(four(fc.constantFrom(1n, 2n))), (rows) => {
      const exists = permutations.some((p) => p.every((column, row) => rows[row][column] > 1n));
      expect(hasPermutationAbove(rows, 1n)).toBe(exists);
    }),
  );
});
