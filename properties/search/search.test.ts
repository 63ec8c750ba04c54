import { expect, test } from "vitest";
import { balancedMatrix, integerLineSum } from "../../src/matrix/balanced-matrix.js";
import { compareSize } from "../../src/matrix/transforms.js";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { search } from "../../src/search/search.js";
import { lemma1, misses } from "../known-answers.js";

const sizeOf = (found) => [
  found.matrix.length,
  Number(integerLineSum(balancedMatrix(found.matrix))),
];
const ofOrder3 = misses.filter(({ matrix }) => matrix.order === 3);

test.each(ofOrder3)("$target: finds the smallest miss and proves it so", ({ target, matrix }) => {
  for (const seed of [1, 2, 3]) {
    const found = search(target, { seed, attempts: 2 });
    expect(compareSize(balancedMatrix(found.matrix), matrix)).toBe(0);
    expect(found.smallest).toMatchObject({ status: "proved" });
    expect(found.smallest.order).toBeUndefined();
    expect(checkCounterexample(found).passed).toBe(true);
  }
});

test("each step that is reported is smaller, and the last is the result", () => {
  const steps = [];
  const found = search("greedy-every", { attempts: 1, onShrink: (step) => steps.push(step) });
  expect(steps[0].move).toBe("draw at random");
  expect(steps.length).toBeGreaterThan(2);
  steps.slice(1).forEach(({ matrix }, index) => {
    expect(compareSize(matrix, steps[index].matrix)).toBeLessThan(0);
  });
  expect(compareSize(steps.at(-1).matrix, balancedMatrix(found.matrix))).toBe(0);
});

test("a proof at a fixed order says that it is about that order alone", () => {
  const found = search("birkhoff-some", { order: 4, attempts: 1 });
  expect(sizeOf(found)).toEqual([4, 3]);
  expect(found.smallest).toMatchObject({ status: "proved", order: 4 });
});

test("the family's miss comes from a seed alone, and is not called smallest", () => {
  const found = search("family", { order: 6, attempts: 2 });
  expect(found.smallest.status).toBe("found");
  expect(checkCounterexample(found).passed).toBe(true);
});

test("at a large order a shorter decomposition is the evidence", () => {
  const found = search("greedy-some", { order: 14, attempts: 1 });
  expect(found.matrix).toHaveLength(14);
  expect(checkCounterexample(found).passed).toBe(true);
});

test("the ratio that it maximizes is worse than the smallest miss's", () => {
  const found = search("greedy-some", { order: 5, maximize: "ratio", attempts: 2 });
  expect(found.maximized).toBe("ratio");
  expect(found.heuristic.terms.length / found.optimum.terms.length).toBeGreaterThan(5 / 4);
  expect(checkCounterexample(found).passed).toBe(true);
});

test("a given matrix is shrunk, kept, or found to be no miss", () => {
  const from = misses.find(({ target }) => target === "greedy-every").matrix;
  expect(sizeOf(search("greedy-some", { from }))).toEqual([3, 6]);
  expect(sizeOf(search("greedy-some", { from, shrink: false }))).toEqual([3, 7]);
  expect(search("family", { from })).toBeUndefined();
});

test("an order that has no miss gives none", () => {
  expect(search("family", { order: 3 })).toBeUndefined();
  expect(search("greedy-some", { order: 2 })).toBeUndefined();
});

test.each([
  ["greedy", {}, "target must be one of"],
  ["family", { order: 13 }, "order 12 at most"],
  ["family", { order: 1.5 }, "order must be a whole number"],
  ["family", { attempts: 0 }, "attempts must be"],
  ["family", { maximize: "ratio" }, "needs an order"],
  ["family", { shrink: false }, "only a given matrix"],
  ["family", { from: lemma1, order: 4 }, "has order 5, not 4"],
  ["family", { order: 8, exhaustive: true }, "order 7 at most"],
  [
    "family",
    {
      from: balancedMatrix([
        [1, 70000],
        [70000, 1],
      ]),
    },
    "up to line sum 65535",
  ],
])("%s with bad options is refused (%#)", (target, options, message) => {
  expect(() => search(target, options)).toThrow(message);
});
