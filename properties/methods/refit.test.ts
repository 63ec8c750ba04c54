import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { confirmRefit } from "../../src/checkers/counterexamples/check-refit.js";
import {
  balancedMatrix,
  census,
  decompose,
  termsToJson,
  verify,
  worstRun,
} from "../../src/index.js";
import { TIE_BREAKS } from "../../src/methods/reference/tie-breaks.js";
import { refit } from "../../src/methods/refit/refit.js";
import { refitSteps } from "../../src/methods/refit/steps.js";
import { lemma1 } from "../known-answers.js";
import { corpus } from "../search/corpus.js";

test.each(TIE_BREAKS)("refit leaves the family, with 10 terms on Lemma 1 (%s)", (tieBreak) => {
  const terms = decompose(lemma1, { method: "refit", tieBreak });
  expect(terms).toHaveLength(10);
  expect(verify(lemma1, terms).passed).toBe(true);
  expect(verify(lemma1, terms, { as: "family" }).outcomes.annihilation).toBe("failed");
});

test("each step takes a bottleneck permutation, and coefficients with the largest sum", () => {
  const property = fc.property(balancedMatrices({ maxOrder: 5 }), (matrix) => {
    const terms = refit(matrix);
    confirmRefit(matrix, refitSteps(matrix), terms);
    expect(verify(matrix, terms, { only: ["positive", "reconstruction"] }).passed).toBe(true);
  });
  fc.assert(property, { numRuns: 60 });
});

const findings = corpus.filter(({ file }) => file.heuristic.steps);

test.each(findings)("$name holds the terms that refit gives", ({ file }) => {
  const matrix = balancedMatrix(file.matrix);
  expect(termsToJson(refit(matrix))).toEqual(file.heuristic.terms);
  if (!file.greedy) return;
  expect(decompose(matrix).length).toBeLessThan(file.heuristic.terms.length);
  if (file.searched) expect(worstRun(matrix, "greedy")).toHaveLength(file.greedy.terms.length);
});

test("at order 3 refit first misses, and first loses to Greedy, at line sum 6", () => {
  const rows = census({ order: 3, maxSum: 6, targets: ["refit", "greedy-beats-refit"] });
  expect(rows.map(({ misses }) => misses.refit)).toEqual([0, 0, 0, 0, 0, 1]);
  expect(rows.map(({ misses }) => misses["greedy-beats-refit"])).toEqual([0, 0, 0, 0, 0, 1]);
});
