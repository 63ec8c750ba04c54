import { expect, test } from "vitest";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { provedMiss } from "../../src/checkers/counterexamples/prove-counterexample.js";
import { confirmRefit } from "../../src/checkers/counterexamples/check-refit.js";
import { balancedMatrix, decompose } from "../../src/index.js";
import { refitSteps } from "../../src/methods/refit/steps.js";
import { corpus } from "../search/corpus.js";

// Refit takes five steps on this matrix, and the first is twice the identity.
const { file: original } = corpus.find(({ name }) => name === "greedy-beats-refit-order-3.json");

function forged(alter) {
  const file = structuredClone(original);
  alter(file.heuristic.steps, file);
  return file;
}

const altered = (alter) => checkCounterexample(forged(alter));

const filled = (price) => [0, 1, 2].map(() => [price, price, price]);
const ENDING = "the steps of refit do not end in the heuristic's terms";
const ADDING = "of refit does not add one permutation to those that were kept";
const PRICES = "step 1 of refit needs a price of 0 or more for each entry";

test("a run of refit is confirmed, with the run of Greedy that beats it", () => {
  expect(altered(() => {})).toMatchObject({
    passed: true,
    proved: true,
    message: "the optimum is 4, and a run of refit has 5 terms, where one of Greedy has 4",
  });
  expect(
    altered((_, file) => {
      file.target = "refit";
      delete file.greedy;
    }),
  ).toMatchObject({
    proved: true,
    message: "the optimum is 4, and a run of refit has 5 terms",
  });
});

test("a field that the run of Greedy should not have is named as not checked", () => {
  expect(altered((_, { greedy }) => (greedy.shortest = true)).notChecked).toContain(
    '"greedy.shortest" is not checked: the format has no such field',
  );
});

test.each([
  ["a step left out", (steps) => steps.shift()],
  ["the last step left out", (steps) => steps.pop()],
  ["permutations out of order", (steps) => steps[1].terms.reverse()],
  ["no bottleneck", ([step]) => (step.terms[0].permutation = [1, 0, 2])],
  ["too large a coefficient", ([step]) => (step.terms[0].coefficient = "3")],
  ["too small a coefficient", ([step]) => (step.terms[0].coefficient = "1")],
  ["a negative price", ([step]) => (step.prices[0][1] = "-1")],
  ["prices that are too low", ([step]) => (step.prices = filled("1/9"))],
  ["other terms than the steps end in", (_, { heuristic }) => heuristic.terms.reverse()],
  ["a rival that is not Greedy's", (_, { greedy }) => greedy.terms.reverse()],
  ["a rival that is no shorter", (_, file) => (file.greedy.terms = file.heuristic.terms)],
])("the proved checker rejects %s", (_, alter) => {
  expect(provedMiss(forged(alter))).toBe(false);
});

test.each([
  [`step 1 ${ADDING}`, (steps) => steps.shift()],
  [`step 2 ${ADDING}`, (steps) => steps[1].terms.reverse()],
  [`step 3 ${ADDING}`, (steps) => (steps[2].terms[1].permutation = [2, 1, 0])],
  ["step 1 of refit adds no permutation", ([step]) => (step.terms[0].permutation = [0, 1, 1])],
  ["step 1 of refit is no bottleneck", ([step]) => (step.terms[0].permutation = [1, 0, 2])],
  [
    "step 6 of refit is no bottleneck",
    (steps) => steps.push({ ...steps[4], terms: [...steps[4].terms, steps[0].terms[0]] }),
  ],
  ["step 2 of refit has a negative coefficient", (steps) => (steps[1].terms[0].coefficient = "-1")],
  ["step 1 of refit exceeds the matrix", ([step]) => (step.terms[0].coefficient = "3")],
  [PRICES, ([step]) => step.prices.pop()],
  [PRICES, ([step]) => step.prices[0].pop()],
  [PRICES, ([step]) => (step.prices[0][1] = "-1")],
  [
    "step 1 of refit has a permutation that costs less than 1",
    ([step]) => (step.prices = filled("1/9")),
  ],
  [
    "step 2 of refit has a permutation that costs less than 1",
    (steps) => (steps[1].prices = steps[0].prices),
  ],
  [
    "step 1 of refit is not shown to have the largest sum",
    ([step]) => (step.terms[0].coefficient = "1"),
  ],
  ["step 1 of refit is not shown to have the largest sum", ([step]) => (step.prices = filled("1"))],
  [ENDING, (steps) => steps.pop()],
  [ENDING, (steps) => steps.splice(0)],
  ["step 2 of refit: ", (steps) => (steps[1].terms[0].coefficient = "many")],
  ["step 2 of refit: ", (steps) => (steps[1].prices[0][0] = "many")],
  ["greedy: ", (_, { greedy }) => (greedy.terms[0].coefficient = "many")],
  [ENDING, (_, { heuristic: { terms } }) => terms.push(...terms.splice(3, 1))],
  ["step 1 of the heuristic is no bottleneck", (_, { greedy }) => greedy.terms.reverse()],
  ["terms miss the matrix", (_, { greedy }) => greedy.terms.pop()],
  [
    "Greedy's 5 terms are no fewer than refit's",
    (_, file) => (file.greedy.terms = file.heuristic.terms),
  ],
])("rejects: %s", (message, alter) => {
  expect(altered(alter)).toMatchObject({
    passed: false,
    message: expect.stringContaining(message),
  });
});

test.each([
  ["heuristic.steps", (_, file) => delete file.heuristic.steps],
  ["heuristic.steps", (_, file) => (file.target = "greedy-some")],
  ["greedy:", (_, file) => delete file.greedy],
  ["greedy:", (_, file) => (file.target = "refit")],
])("refuses a file whose %s does not suit its target", (field, alter) => {
  expect(() => altered(alter)).toThrow(field);
});

test("a term whose weight falls to zero is dropped, and every weight of the result counts", () => {
  // prettier-ignore
  const matrix = balancedMatrix([[85, 46, 170, 87, 108, 140], [0, 178, 38, 135, 104, 181], [116, 102, 135, 143, 77, 63], [122, 0, 132, 65, 187, 130], [49, 179, 80, 81, 143, 104], [264, 131, 81, 125, 17, 18]]);
  const [steps, terms] = [refitSteps(matrix), decompose(matrix, { method: "refit" })];
  expect(steps.length).toBeGreaterThan(terms.length);
  confirmRefit(matrix, steps, terms);
  const other = terms.with(0, { ...terms[0], coefficient: terms[0].coefficient.add(1) });
  expect(() => confirmRefit(matrix, steps, other)).toThrow(ENDING);
});
