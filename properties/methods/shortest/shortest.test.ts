import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices } from "../../../src/arbitraries/balanced-matrices.js";
import { greedy } from "../../../src/methods/kernel/greedy.js";
import { verify } from "../../../src/laws/verify.js";
import { balancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { sumOfTerms, termsToJson } from "../../../src/matrix/decomposition.js";
import { addsUpTo } from "../../../src/methods/shortest/confirm.js";
import { shortest } from "../../../src/methods/shortest/shortest.js";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { lemma1 } from "../../known-answers.js";

const dense = table1Matrix({ order: 10, terms: 100, bits: 11 });

test("whenever it is stopped, the result is exact and no longer than Greedy's", () => {
  const property = fc.property(balancedMatrices(), fc.nat(1000), (matrix, maxWork) => {
    const terms = shortest(matrix, { maxWork });
    expect(verify(matrix, terms).failures).toEqual([]);
    expect(terms.length).toBeLessThanOrEqual(greedy(matrix).length);
  });
  fc.assert(property, { numRuns: 200 });
});

test.each([
  { order: 30, terms: 20, bits: 10 },
  { order: 30, terms: 20, bits: 20 },
  { order: 30, terms: 20, bits: 50 },
  { order: 30, terms: 20, bits: 1100 },
  { order: 200, terms: 100, bits: 20 },
  { order: 8, terms: 8, bits: 11 },
  { order: 16, terms: 16, bits: 13 },
])("it recovers $terms planted terms of $bits bits at order $order", (planted) => {
  const matrix = table1Matrix(planted);
  const terms = shortest(matrix, { maxWork: 1e6, lowerBound: planted.terms });
  expect(greedy(matrix).length).toBeGreaterThan(planted.terms);
  expect(terms.length).toBeLessThanOrEqual(planted.terms);
  expect(verify(matrix, terms).failures).toEqual([]);
});

test("it saves terms on a dense matrix, and reports each improvement", () => {
  const counts = [];
  const terms = shortest(dense, { maxWork: 30_000, onImprove: (t) => counts.push(t.length) });
  expect(counts[0]).toBe(greedy(dense).length);
  expect(counts).toEqual([...new Set(counts)].sort((a, b) => b - a));
  expect(counts.at(-1)).toBe(terms.length);
  expect(terms.length).toBeLessThanOrEqual(counts[0] - 4);
});

test.each([1, 2, 3, 4])(
  "on the Lemma 1 matrix it beats every run of the family, on seed %i",
  (seed) => {
    expect(shortest(lemma1, { maxWork: 30_000, seed })).toHaveLength(10);
  },
);

test("its dive finds an optimum that needs halves, which no run has", () => {
  const { matrix, heuristic } = JSON.parse(
    readFileSync("counterexamples/family-order-5.json", "utf8"),
  );
  const terms = shortest(matrix, { maxWork: 100_000 });
  expect(terms.length).toBeLessThan(heuristic.terms.length);
  expect(verify(matrix, terms).passed).toBe(true);
});

test("entries beyond the range of doubles are searched too", () => {
  const matrix = table1Matrix({ order: 4, terms: 30, bits: 1100 });
  expect(verify(matrix, shortest(matrix, { maxWork: 2000 })).failures).toEqual([]);
});

describe("limits", () => {
  test("the same work and seed give the same terms", () => {
    const [first, second] = [0, 1].map(() => shortest(dense, { maxWork: 5000, seed: 7 }));
    expect(termsToJson(first)).toEqual(termsToJson(second));
  });

  test.each([{ timeLimit: 0 }, { maxWork: 0 }, { lowerBound: 1000, timeLimit: Infinity }])(
    "%o gives Greedy's terms",
    (options) => {
      expect(termsToJson(shortest(dense, options))).toEqual(termsToJson(greedy(dense)));
    },
  );

  test("a pass that is cut short still counts", () => {
    const matrix = table1Matrix({ order: 200, terms: 100, bits: 20 });
    const { length } = shortest(matrix, { maxWork: 40_000 });
    expect(length).toBeGreaterThan(100);
    expect(length).toBeLessThan(greedy(matrix).length);
  });

  test("with no limit, it stops once a wider beam has nothing more to try", () => {
    const matrix = balancedMatrix([
      [1, 2, 4],
      [2, 3, 2],
      [4, 2, 1],
    ]);
    expect([greedy(matrix).length, shortest(matrix, { timeLimit: Infinity }).length]).toEqual([
      5, 4,
    ]);
  });

  test.each([{ timeLimit: -1 }, { timeLimit: NaN }, { maxWork: -1 }])(
    "%o is refused",
    (options) => {
      expect(() => shortest(dense, options)).toThrow(
        `${Object.keys(options)[0]} must be a number that is not negative`,
      );
    },
  );
});

describe("the final check", () => {
  const term = (amount, ...permutation) => ({ amount, permutation });
  const matrix = sumOfTerms([
    { coefficient: 1, permutation: [0, 1, 2] },
    { coefficient: 2, permutation: [1, 0, 2] },
  ]);

  test("accepts a decomposition", () => {
    expect(addsUpTo(matrix, [term(1, 0, 1, 2), term(2, 1, 0, 2)])).toBe(true);
  });

  test.each(
    Object.entries({
      "too little": [term(1, 0, 1, 2), term(1, 1, 0, 2)],
      "too much": [term(1, 0, 1, 2), term(3, 1, 0, 2)],
      "a zero coefficient": [term(1, 0, 1, 2), term(2, 1, 0, 2), term(0, 0, 1, 2)],
      "a term outside the support": [term(1, 0, 1, 2), term(2, 1, 0, 2), term(1, 2, 1, 0)],
      "terms that are not permutations": [term(1, 0, 0, 2), term(1, 1, 1, 2), term(1, 1, 0, 2)],
    }),
  )("rejects %s", (_, terms) => {
    expect(addsUpTo(matrix, terms)).toBe(false);
  });
});
