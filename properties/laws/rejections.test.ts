import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import {
  balancedMatrix,
  greedyRule,
  lemma1Terms,
  run,
  sumOfTerms,
  table1Matrix,
  verify,
} from "../../src/index.js";
import { balancedLaws } from "../../src/laws/laws.js";
import { verdictText } from "../../src/report/text/verdict.js";
import { everyPermutation } from "../brute-force.js";
import { broken } from "./broken.js";

const term = (coefficient, ...permutation) => ({ coefficient, permutation });
const failed = (...given) => verify(...given).failures.map((failure) => failure.law);
// prettier-ignore
const matrix = balancedMatrix([[1, 2], [2, 1]]);

test.each(balancedLaws.map((law) => law.id))("%s catches a broken implementation", (id) => {
  const { kind, decompose } = broken[id];
  const { errorInstance, counterexample } = fc.check(
    fc.property(balancedMatrices({ maxOrder: 4 }), (given) => {
      expect(failed(given, decompose(given), { as: kind, only: [id] })).toEqual([]);
    }),
  );
  expect(errorInstance.actual).toEqual([id]);
  expect(counterexample[0].order).toBeLessThanOrEqual(4);
});

test("a violation gives the step, the entry and both values", () => {
  const { failures } = verify(matrix, [term(1, 0, 1), term(2, 1, 0)], { as: "greedy" });
  expect(failures[0]).toEqual({
    law: "bottleneck",
    message: "step 1 takes 1, but the bottleneck value is 2",
    ...{ step: 0, row: 0, column: 0, expected: "2", found: "1" },
  });
});

test("a term outside the support is caught where it strays", () => {
  // prettier-ignore
  const { failures } = verify(balancedMatrix([[1, 0], [0, 1]]), [term(1, 0, 1), term("1e-30", 1, 0)]);
  expect(failures[0]).toMatchObject({ law: "reconstruction", row: 0, column: 1, expected: "0" });
});

test("independence is decided by elimination where no term has an entry to itself", () => {
  const outcome = (permutations) => {
    const terms = permutations.map((permutation) => term(1, ...permutation));
    return verify(sumOfTerms(terms), terms, { as: "family" }).outcomes.independence;
  };
  const twiceCovering = lemma1Terms().map((each) => each.permutation);
  expect(outcome(everyPermutation(3))).toBe("failed");
  expect(outcome(twiceCovering)).toBe("passed");
  expect(outcome([...twiceCovering, twiceCovering[3]])).toBe("failed");
});

test("no list of terms, however wrong, makes a law throw or pass for a decomposition", () => {
  const permutation = fc.oneof(
    fc.constantFrom([0, 1], [1, 0]),
    fc.array(fc.double(), { maxLength: 3 }),
  );
  const terms = fc.array(
    fc.record({ coefficient: fc.constantFrom(-1, 0, "1/7", 5), permutation }),
    { maxLength: 4 },
  );
  const claims = fc.record({
    as: fc.constantFrom("greedy", "birkhoff", "optimal"),
    tolerance: fc.constantFrom(0, 1e-9),
  });
  fc.assert(
    fc.property(terms, claims, (given, options) => !verify(matrix, given, options).passed),
    { numRuns: 500 },
  );
});

test("a law that needs an optimum out of reach is counted and shown as not decided", () => {
  const large = table1Matrix({ order: 100, terms: 60, bits: 6 });
  const verdict = verify(large, run(large, greedyRule()), { proved: "never" });
  expect(verdict).toMatchObject({ passed: true, outcomes: { "lemma-3": "undecided" } });
  expect(verdictText(verdict)).toContain("8 laws: 6 passed, 2 not decided");
});

describe("under a tolerance", () => {
  const rounded = [term(2.0000000001, 1, 0), term(0.9999999999, 0, 1), term(1e-16, 0, 1)];

  test("rounding and dust pass, which fail when judged exactly", () => {
    expect(failed(matrix, rounded, { as: "greedy", tolerance: 1e-9 })).toEqual([]);
    expect(failed(matrix, rounded, { as: "greedy" })).toEqual(
      expect.arrayContaining(["reconstruction", "distinct", "annihilation", "bottleneck"]),
    );
  });

  test("the slack is a share of the line sum, and ends exactly there", () => {
    const off = (coefficient) =>
      failed(matrix, [term(2, 1, 0), term(coefficient, 0, 1)], { tolerance: "1/100" });
    expect([off("1.03"), off("1.0300001")]).toEqual([[], ["reconstruction"]]);
  });

  test("a coefficient must still be positive", () => {
    const terms = [term(2, 1, 0), term(1, 0, 1), term(-1e-17, 0, 1)];
    expect(failed(matrix, terms, { tolerance: 1e-9 })).toEqual(["positive"]);
  });
});

test("wrong options are refused by name", () => {
  expect(() => verify(matrix, [], { as: "best" })).toThrow("the kind must be one of");
  expect(() => verify(matrix, [], { tolerance: -1 })).toThrow("tolerance must not be negative");
  expect(() => verify(matrix, [], { only: ["nope"] })).toThrow('not "nope"');
  expect(() => verify(matrix, [{ coefficient: "x", permutation: [] }])).toThrow("term 1:");
});
