import { expect, test } from "vitest";
import { verify } from "../../src/laws/verify.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms, toTerms } from "../../src/matrix/decomposition.js";
import { scale } from "../../src/matrix/transforms.js";
import { greedy } from "../../src/methods/kernel/greedy.js";
import { optimum } from "../../src/optimum/optimum.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { provedSparseRows, provedTerms } from "../../src/proved/boundary.js";
import { check_sparse_run } from "../../src/proved/generated/SparseTerms.js";
import { lemma1 } from "../known-answers.js";

const sevens = balancedMatrix([
  [1, 2, 4],
  [2, 3, 2],
  [4, 2, 1],
]);

/** The sum of two cyclic shifts, with the run of Greedy that takes it apart. */
function shifts(order) {
  const shift = (by) => Array.from({ length: order }, (_, row) => (row + by) % order);
  const terms = toTerms(
    [2, 1].map((weight) => ({ coefficient: weight, permutation: shift(weight) })),
  );
  return [sumOfTerms(terms), terms];
}

test("a proved pass settles the laws that need an optimum out of reach", () => {
  const matrix = scale(table1Matrix({ order: 12, terms: 30, bits: 70 }), "1/3");
  const terms = greedy(matrix);
  const tested = verify(matrix, terms, { as: "greedy", proved: "never" });
  expect(tested).toMatchObject({
    passed: true,
    proved: false,
    outcomes: { "lemma-3": "undecided" },
  });
  const proved = verify(matrix, terms, { as: "greedy" });
  expect(proved).toMatchObject({ passed: true, proved: true, outcomes: { "lemma-3": "passed" } });
});

test("an optimum is proved", () => {
  expect(verify(lemma1, optimum(lemma1).terms, { as: "optimal" }).proved).toBe(true);
});

test.each([
  ["a failure", { as: "optimal" }, false],
  ["a tolerance", { tolerance: "1e-9" }, true],
  ["some of the laws", { only: ["positive"] }, true],
])("a verdict with %s is not proved, even if one insists", (_, options, passed) => {
  const verdict = verify(sevens, greedy(sevens), { ...options, proved: "always" });
  expect(verdict).toMatchObject({ passed, proved: false });
});

test("a large matrix is left to the laws, unless one insists, and then needs no deep stack", () => {
  const [matrix, terms] = shifts(20_000);
  expect(verify(matrix, terms, { as: "greedy" })).toMatchObject({ passed: true, proved: false });
  expect(verify(matrix, terms, { as: "greedy", proved: "always" }).proved).toBe(true);
});

test("no hint makes the proved code accept a run that is not Greedy's", () => {
  const terms = provedTerms(greedy(sevens).reverse());
  const rows = provedSparseRows(sevens);
  expect(check_sparse_run(3, "Family", () => false, rows, terms)).toBe(true);
  for (let columns = 0; columns < 8; columns++) {
    const hint = (_, column) => ((columns >> column) & 1) === 1;
    expect(check_sparse_run(3, "Greedy", hint, rows, terms)).toBe(false);
  }
});
