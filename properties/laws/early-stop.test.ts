import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { balancedMatrix, decompose, verify } from "../../src/index.js";

const term = (coefficient, ...permutation) => ({ coefficient, permutation });
const failed = (...given) => verify(...given).failures.map((failure) => failure.law);
// prettier-ignore
const matrix = balancedMatrix([[1, 3], [3, 1]]);

test("the first steps of a run pass as that run, at exactly the coverage that they reach", () => {
  const kinds = fc.constantFrom("greedy", "birkhoff");
  fc.assert(
    fc.property(balancedMatrices({ maxOrder: 4 }), kinds, fc.nat(), (given, as, cut) => {
      const whole = decompose(given, { method: as });
      const terms = whole.slice(0, 1 + (cut % whole.length));
      const { passed, coverage } = verify(given, terms, { as, maxTerms: terms.length });
      expect(passed).toBe(true);
      expect(coverage === "1").toBe(terms.length === whole.length);
      expect(failed(given, terms, { as, coverage })).toEqual([]);
      expect(failed(given, terms.slice(0, -1), { as, coverage })).toContain("coefficient-sum");
    }),
    { numRuns: 40 },
  );
});

test("terms that stop before either limit are rejected", () => {
  const terms = [term(3, 1, 0)];
  expect(verify(matrix, terms, { coverage: 0.76 })).toMatchObject({
    coverage: "3/4",
    failures: [{ law: "coefficient-sum", expected: "76/25", found: "3" }],
  });
  expect(failed(matrix, terms, { maxTerms: 2 })).toContain("reconstruction");
  expect(failed(matrix, terms, { coverage: 0.76, maxTerms: 2 })).toEqual(["coefficient-sum"]);
  expect(failed(matrix, terms, { coverage: 0.76, maxTerms: 1 })).toEqual([]);
  expect(failed(matrix, terms, { coverage: 0.76, tolerance: 0.005 })).toEqual([]);
});

test("terms that stop early must fit under the matrix, and keep their rule", () => {
  expect(failed(matrix, [term(2, 0, 1)], { coverage: 0.5 })).toEqual(["reconstruction"]);
  expect(failed(matrix, [term(5, 1, 0)], { maxTerms: 1 })).toContain("coefficient-sum");
  expect(failed(matrix, [term(1, 0, 1)], { maxTerms: 1, as: "greedy" })).toContain("bottleneck");
  expect(failed(matrix, [term(2, 1, 0)], { maxTerms: 1, as: "family" })).toEqual(["annihilation"]);
});

test("wrong limits are refused by name", () => {
  expect(() => verify(matrix, [], { coverage: 0 })).toThrow("coverage must be above 0");
  expect(() => verify(matrix, [], { coverage: 99 })).toThrow("at most 1, not 99");
  expect(() => verify(matrix, [], { maxTerms: 0 })).toThrow("maxTerms must be a whole number");
  expect(() => verify(matrix, [], { as: "optimal", maxTerms: 1 })).toThrow("cannot stop early");
});
