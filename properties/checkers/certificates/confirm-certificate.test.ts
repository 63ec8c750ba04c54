import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { confirmCertificate } from "../../../src/checkers/certificates/confirm-certificate.js";
import { Budget, GaveUp } from "../../../src/core/budget.js";
import { FROZEN, frozen, overclaimed, rejection } from "./claims.js";

const confirm = (certificate, budget = new Budget({ maxWork: 100_000 })) =>
  confirmCertificate(certificate, budget);
const reason = (certificate) => rejection(() => confirm(certificate));

describe("the certificates of release 0.1.0", () => {
  // The work is the same on every machine. It changes if a search stops pruning, or stops paying.
  const expected = [
    ["count", "the optimum is 3", 9],
    ["peel", "the optimum is 10", 2776],
    ["pairs-excluded", "the optimum without the excluded permutations is 9", 6502],
    ["exhaust", "the optimum is 10", 4869],
    ["exhaust-infeasible", "every decomposition uses an excluded permutation", 542],
    ["relations", "the optimum is 12", 2401],
  ];

  test("are all listed here", () => {
    expect(expected.map(([name]) => `${name}.json`).sort()).toEqual(readdirSync(FROZEN).sort());
  });

  test.each(expected)("%s stays valid", (name, message, work) => {
    const budget = new Budget({ maxWork: work });
    expect(JSON.stringify(frozen(name).proof)).toContain(name.replace(/-.*/, ""));
    expect(confirm(frozen(name), budget)).toBe(message);
    expect(Math.ceil(budget.spent)).toBe(work);
  });

  test.each(["count", "peel", "exhaust", "relations"])("%s proves no more than it says", (name) => {
    expect(reason(overclaimed(frozen(name)))).toBeDefined();
  });

  test.each(["pairs-excluded", "exhaust-infeasible"])("%s needs its exclusions", (name) => {
    expect(reason({ ...frozen(name), exclude: [] })).toBeDefined();
  });

  test("a huge radius ends with the budget", () => {
    const { proof, ...claim } = frozen("relations");
    const huge = { ...claim, proof: { ...proof, radius: 2 ** 25 - 1 } };
    expect(() => confirm(huge, new Budget({ maxWork: 3_000 }))).toThrow(GaveUp);
  });
});

describe("the terms and the bound", () => {
  const good = {
    matrix: [
      ["1/2", "1/4"],
      ["1/4", "1/2"],
    ],
    terms: [
      { coefficient: "1/2", permutation: [0, 1] },
      { coefficient: "1/4", permutation: [1, 0] },
    ],
    lowerBound: 2,
    proof: { rule: "count" },
  };
  const withTerm = (change) => ({ terms: good.terms.with(1, { ...good.terms[1], ...change }) });

  test("a gap between the bounds is stated", () => {
    expect(confirm(good)).toBe("the optimum is 2");
    expect(confirm({ ...good, lowerBound: 1 })).toBe("the optimum is from 1 to 2");
  });

  test.each([
    [
      withTerm({ coefficient: "1/5" }),
      /^the terms do not add up to the matrix at row 1, column 2$/,
    ],
    [
      withTerm({ permutation: [0, 1] }),
      /^the terms do not add up to the matrix at row 1, column 1/,
    ],
    [withTerm({ coefficient: "0" }), /^the coefficient of term 2 is not positive$/],
    [withTerm({ permutation: [0, 0] }), /^term 2 is not a permutation: ./],
    [{ exclude: [[1, 0]] }, /^term 2 has an excluded permutation$/],
    [{ exclude: [[0]] }, /^an exclusion is not a permutation: ./],
    [{ exclude: ["10"] }, /^an exclusion must be an array$/],
    [{ exclude: 1 }, /^exclude must be an array$/],
    [{ lowerBound: 3 }, /from 1 to the number of terms, 2$/],
    [{ lowerBound: 0 }, /from 1 to the number of terms/],
    [{ lowerBound: "2" }, /whole number/],
    [{ proof: { rule: "trust" } }, /unknown rule/],
    [{ proof: undefined }, /is missing/],
    [{ terms: [], proof: { rule: "exhaust" } }, /there is a decomposition/],
    [{ terms: [] }, /needs the rule "exhaust"/],
    [{ terms: [], proof: null }, /needs the rule "exhaust"/],
  ])("%j is rejected", (change, expected) => {
    expect(reason({ ...good, ...change })).toMatch(expected);
  });

  test("a fault in the matrix is placed there", () => {
    const matrix = good.matrix.with(0, ["1", "1"]);
    expect(() => confirm({ ...good, matrix })).toThrow(/^matrix: .*not balanced/);
  });
});
