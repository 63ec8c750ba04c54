import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refuteLinearly } from "../../../src/checkers/certificates/linear-rules.js";
import { forEachShortRelation } from "../../../src/checkers/certificates/short-relations.js";
import { bruteForceOptima } from "../../optimum/brute-force.js";
import { claimOf, plantedSums, rejection } from "./claims.js";
import { relationStep } from "./relation-steps.js";

const EXHAUST = { rule: "exhaust" };
const SHORTER = "there is a decomposition with fewer terms than the lower bound";
const sums = (extra) => plantedSums({ order: 4, count: [4, 6], heaviest: 300, extra });

const reason = ({ rows, permutations }, limit, proof) =>
  rejection(() => refuteLinearly(claimOf(rows, limit, permutations), proof));

/** The decompositions that the checker meets, each as often as it meets it. */
function met({ rows, permutations }, limit, proof) {
  const found = [];
  const isKnown = (indices) => found.push(indices.map((j) => String(permutations[j])).sort());
  refuteLinearly({ ...claimOf(rows, limit, permutations), isKnown }, proof);
  return found.map((terms) => terms.join(" ")).sort();
}

/** Sums with their optima by brute force, and a `relations` step that denies those. */
const forgeries = (extra) =>
  sums(extra)
    .map((sum) => {
      const optima = bruteForceOptima(sum.matrix, sum.exclude);
      const limit = optima[0].length;
      return { sum, optima, limit, step: relationStep(sum, limit) };
    })
    .filter(({ step }) => step !== undefined);

test("both rules meet every optimal decomposition, and refute one term fewer", () => {
  const property = fc.property(forgeries(5), ({ sum, optima, limit, step }) => {
    for (const proof of [EXHAUST, step]) {
      expect([...new Set(met(sum, limit, proof))]).toEqual(optima.map((o) => o.join(" ")).sort());
      expect(reason(sum, limit, proof)).toBe(SHORTER);
    }
    for (const proof of [EXHAUST, relationStep(sum, limit - 1)]) {
      expect(reason(sum, limit - 1, proof)).toBeUndefined();
    }
  });
  fc.assert(property, { numRuns: 20 });
});

describe("a forged step by relations is rejected", () => {
  test("if its one relation has exactly as many zeros as terms, and lies on the very radius", () => {
    let tight = 0;
    const property = fc.property(forgeries(1), ({ sum, limit, step }) => {
      const relations = [];
      const claim = claimOf(sum.rows, limit, sum.permutations);
      forEachShortRelation(claim, sum.permutations, step, (values) => relations.push([...values]));
      const zeros = relations[0].filter((value) => value === 0).length;
      const norm = relations[0].reduce(
        (total, value, j) => total + step.weights[j] * value ** 2,
        0,
      );
      if (relations.length === 1 && zeros === limit && norm === step.radius) tight++;
      return reason(sum, limit, step) === SHORTER;
    });
    fc.assert(property, { numRuns: 10 });
    expect(tight).toBeGreaterThan(3);
  });

  test("if true cases cover the terms only together, or a false case covers them", () => {
    const property = fc.property(forgeries(3), ({ sum, optima, limit, step }) => {
      const indices = [...sum.permutations.keys()];
      const without = (dropped) => ({
        within: indices.filter((j) => j !== dropped),
        proof: EXHAUST,
      });
      const inAll = (j) => optima.every((terms) => terms.includes(String(sum.permutations[j])));
      const cases = indices.filter(inAll).map(without);
      for (const { within } of cases) {
        const permutations = within.map((j) => sum.permutations[j]);
        expect(reason({ ...sum, permutations }, limit, EXHAUST)).toBeUndefined();
      }
      expect(reason(sum, limit, { ...step, cases })).toBe(SHORTER);
      expect(reason(sum, limit, { ...step, cases: indices.map(without) })).toBe(SHORTER);
    });
    fc.assert(property, { numRuns: 10 });
  });
});

test("a case is checked once, and its relations are then passed over", () => {
  const property = fc.property(forgeries(1), ({ sum, optima, limit, step }) => {
    fc.pre(optima.length === 1 && sum.permutations.length === limit + 1);
    const within = optima[0].map((key) => sum.permutations.map(String).indexOf(key));
    const cases = [{ within, proof: EXHAUST }];
    expect(met(sum, limit, { ...step, cases })).toEqual([optima[0].join(" ")]);
  });
  fc.assert(property, { numRuns: 5 });
});

test("permutations that cannot add up to the matrix are refuted whatever the step holds", () => {
  // prettier-ignore
  const sum = { rows: [[2, 1], [1, 2]], permutations: [[0, 1]] };
  expect(reason(sum, 2, { rule: "relations" })).toBeUndefined();
});

describe("a malformed step names its fault", () => {
  // prettier-ignore
  const sum = { rows: [[2, 1], [1, 2]], permutations: [[0, 1], [1, 0]] };
  // prettier-ignore
  const functionals = [[1, -2, 0, 0], [0, 1, 0, 0]];
  const step = { rule: "relations", functionals, weights: [10, 10], radius: 10, cases: [] };
  test.each([
    [{}, undefined],
    [{ radius: 9 }, "the radius is too small to be sure of a relation"],
    [{ radius: 0 }, "the radius is too small to be sure of a relation"],
    [{ radius: -12 }, "a norm cannot be negative"],
    [{ radius: 10.5 }, "radius must be 1 whole number"],
    [{ weights: [10, -1] }, "a norm cannot be negative"],
    [{ weights: [10, 0] }, "the functionals are not independent on the permutations"],
    [{ weights: [10] }, "weights must be 2 whole numbers"],
    [{ weights: [10, 2 ** 53] }, "weights must be 2 whole numbers"],
    [{ weights: "12" }, "weights must be an array"],
    [{ functionals: null }, "functionals must be an array"],
    [{ functionals: [[1], [1]] }, "a functional must be 4 whole numbers"],
    [{ functionals: [functionals[1]] }, "there must be more functionals than terms"],
    [{ functionals: functionals.toReversed() }, /every functional but the last/],
    [{ functionals: [functionals[0], functionals[0]] }, /every functional but the last/],
    [{ cases: null }, "cases must be an array"],
    [{ cases: [null] }, "a case's permutations must be an array"],
    [{ cases: [{ within: [0, 1], proof: EXHAUST }] }, "a case must leave a permutation out"],
    [{ cases: [{ within: [0] }] }, "a step of the proof is missing or has an unknown rule"],
  ])("%j", (change, expected) => {
    const found = reason(sum, 1, { ...step, ...change });
    if (expected instanceof RegExp) expect(found).toMatch(expected);
    else expect(found).toBe(expected);
  });
});
