import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assignmentMatrices, demandMatrices } from "../../src/arbitraries/index.js";
import { decompose, pairLawsFor, verify } from "../../src/index.js";
import { laws } from "../../src/laws/laws.js";
import { pairLaws } from "../../src/laws/pairs/pair-laws.js";

const catalogue = readFileSync(new URL("../../docs/laws.md", import.meta.url), "utf8");
const term = (coefficient, ...permutation) => ({ coefficient, permutation });

test("the catalogue has all that each law says of itself, and none of it is empty", () => {
  for (const law of laws) {
    const { statement, source, theorem, underTolerance, whenStoppedEarly } = law;
    for (const words of [statement, source, theorem, underTolerance, whenStoppedEarly]) {
      if (words === undefined) continue;
      expect(words.length > 3 && catalogue.includes(words), `${law.id}: ${words}`).toBe(true);
    }
  }
});

test("the laws of each term are those that a single draw can be held to", () => {
  expect(pairLaws.filter((law) => law.ofEachTerm).map((law) => law.id)).toEqual([
    ...["pairs", "capacity", "zeros-and-ones", "whole-sums", "rounded-sums", "one-at-a-time"],
  ]);
});

test.each([
  ["assignment", assignmentMatrices],
  ["demand", demandMatrices],
])("our own %s passes each of its laws, in a verdict that is only tested", (problem, matrices) => {
  const outcomes = Object.fromEntries(
    pairLawsFor(problem, "tight").map(({ id }) => [id, "passed"]),
  );
  const passed = { passed: true, failures: [], outcomes, coverage: "1", proved: false };
  fc.assert(
    fc.property(matrices({ maxSide: 3 }), (matrix) => {
      const terms = decompose(matrix, { problem });
      expect(verify(matrix, terms, { problem, as: "tight", exact: true })).toEqual(passed);
    }),
    { numRuns: 20 },
  );
  expect(verify([[0]], [], { problem: "demand" }).coverage).toBe("1");
});

test("each broken law says by how much it is broken", () => {
  const messages = (...given) =>
    Object.fromEntries(verify(...given).failures.map(({ law, message }) => [law, message]));
  const uniform = [0, 1, 2].map(() => [2, 2, 2]);
  const all = ["012", "120", "201", "021", "102", "210"].map((each) =>
    term(1, ...[...each].map(Number)),
  );
  const so = ", so the optimum should be at least 6, but a decomposition has only 3";
  expect(messages(uniform, all, { as: "greedy" })).toMatchObject({
    "marcus-ree": "there are 6 terms, but n² − 2n + 2 is 5",
    "sparse-bound": "there are 6 terms, but τ − 2n + c + 1 is 5",
    "corollary-1": `6 terms go from 1 to 1${so}`,
    "equal-coefficients": `all 6 coefficients are equal${so}`,
    "first-coefficient-bound": `the first step takes 1 of 6${so}`,
  });
  expect(messages(uniform, all, { as: "optimal" }).optimal).toBe(`there are 6 terms${so}`);
  expect(messages([[1]], [term("1/2", 0), term("1/2", 0)], { as: "birkhoff" })).toMatchObject({
    distinct: "term 2 repeats the permutation of term 1",
    "optimum-bound": expect.stringMatching(/^there are 2 terms on 1 rows?, so /),
  });
  expect(messages(uniform, [all[0]])).toEqual({
    reconstruction: expect.stringMatching(
      /^at row 1, column \d the terms add up to \d, but the matrix has 2$/,
    ),
    "coefficient-sum": "the coefficients sum to 1, but the line sum is 6",
    "fullest-line": "row 1 has 3 nonzeros, but the number of terms is 1",
  });
  expect(messages(uniform, [all[0]], { coverage: 0.5 })["coefficient-sum"]).toBe(
    "the coefficients sum to 1, but a coverage of 1/2 calls for 3",
  );
});

test("a precision sets the tolerance, unless one is given", () => {
  const passes = (coefficient, options) => verify([[1]], [term(coefficient, 0)], options).passed;
  expect(passes(1.00001, { precision: "float32" })).toBe(true);
  expect(passes(1.00001, { precision: "float64" })).toBe(false);
  expect(passes(1.00001, { precision: "float32", tolerance: 1e-6 })).toBe(false);
  expect(() => passes(1, { precision: "half" })).toThrow("precision must be one of");
});

test("verify names itself and the option at fault", () => {
  const demand = { problem: "demand" };
  expect(() => verify([[1]], [], { odd: 1 })).toThrow('verify has no option "odd"');
  expect(() => verify([[1]], [], { ...demand, odd: 1 })).toThrow("verify for demand has no option");
  for (const options of [{ problem: "balanced" }, demand]) {
    expect(() => verify([[1]], [], { ...options, only: ["odd"] })).toThrow("a law must be one of");
  }
});
