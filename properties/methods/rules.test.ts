import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices, tiedMatrices } from "../../src/arbitraries/index.js";
import { TIE_BREAKS } from "../../src/methods/reference/tie-breaks.js";
import {
  balancedMatrix,
  birkhoffRule,
  greedyRule,
  isZero,
  peel,
  randomRule,
  run,
  table1Matrix,
} from "../../src/index.js";
import { allowedSteps } from "../brute-force.js";
import { lemma1 } from "../known-answers.js";

const rules = { greedy: greedyRule, birkhoff: birkhoffRule };
const matrices = fc.oneof(balancedMatrices({ maxOrder: 5 }), tiedMatrices({ maxOrder: 5 }));
const flat = balancedMatrix(Array(3).fill([1, 1, 1]));

test.each(TIE_BREAKS)("Greedy gives the paper's coefficients on Lemma 1 (%s)", (tieBreak) => {
  const coefficients = run(lemma1, greedyRule({ tieBreak })).map((term) =>
    Number(term.coefficient),
  );
  expect(coefficients).toEqual([513, 257, 127, 63, 31, 15, 7, 3, 2, 2, 2, 1]);
});

test("Greedy's first tie-break is the lexicographically first bottleneck permutation", () => {
  fc.assert(
    fc.property(matrices, (matrix) => {
      expect(greedyRule()(matrix)).toEqual(allowedSteps(matrix, "greedy")[0].permutation);
    }),
  );
});

test.each(Object.keys(rules))("most-zeros annihilates as much as %s can", (rule) => {
  const zeros = ({ covered, least }) => covered.filter((entry) => entry.equals(least)).length;
  fc.assert(
    fc.property(matrices, (matrix) => {
      const steps = allowedSteps(matrix, rule);
      const chosen = rules[rule]({ tieBreak: "most-zeros" })(matrix);
      const step = steps.find(({ permutation }) => `${permutation}` === `${chosen}`);
      expect(zeros(step)).toBe(Math.max(...steps.map(zeros)));
    }),
  );
});

test.each([greedyRule, birkhoffRule, randomRule])(
  "%o draws every tie, and a seed fixes which",
  (rule) => {
    const choice = (seed) => `${rule({ tieBreak: "random", seed })(flat)}`;
    const seeds = [...Array(60).keys()];
    expect(new Set(seeds.map(choice)).size).toBe(6);
    expect(seeds.map(choice)).toEqual(seeds.map(choice));
  },
);

test("the rules match rather than enumerate, so order 60 is within reach", () => {
  const matrix = table1Matrix({ order: 60, terms: 5, bits: 4 });
  for (const rule of [greedyRule(), birkhoffRule(), randomRule()]) {
    expect(isZero([...peel(matrix, rule)].at(-1).residual)).toBe(true);
  }
});

test("a user's rule is followed, even if it reuses its array", () => {
  const choice = [2, 0, 1];
  const rotate = () => (choice.push(choice.shift()), choice);
  expect(run(flat, rotate).map((term) => `${term.permutation}`)).toEqual([
    "0,1,2",
    "1,2,0",
    "2,0,1",
  ]);
});

test("a user's rule that cannot be followed is refused with the reason", () => {
  expect(() => run(flat, () => [0, 1, 2])).toThrow("chose a zero, at row 1, column 1");
  expect(() => run(flat, () => [0, 0, 1])).toThrow("rows 1 and 2 both have the index 0");
  expect(() => run(flat, () => undefined)).toThrow("it has 0 indices");
  expect(() => greedyRule({ tieBreak: "last" })).toThrow("tieBreak must be one of");
});
