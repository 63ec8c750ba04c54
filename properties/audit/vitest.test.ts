import { describe, expect, test } from "vitest";
import { testLaws } from "../../src/audit/node/vitest.js";
import { served } from "./audit-implementation.js";
import { correct } from "./implementations/correct.js";

const small = { as: "greedy", cases: 4, maxOrder: 3 };
describe("a function", () => testLaws(correct["float-greedy"].decompose, small));
describe("a command", () => testLaws(served("float-greedy"), { ...small, strictInput: true }));

// prettier-ignore
const rows = [[1, 2], [2, 1]];
const terms = (first, second) => [
  { coefficient: first, permutation: [0, 1] },
  { coefficient: second, permutation: [1, 0] },
];

function errorOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
  throw new Error("the assertion passed");
}

test("the matchers accept what keeps the laws", () => {
  expect(terms(1n, "2")).toDecompose(rows, { as: "birkhoff" });
  expect(terms(1 + 1e-12, 2)).toDecompose(rows);
  // prettier-ignore
  expect(terms(0.3, 0.7)).toDecompose([[0.1 + 0.2, 0.7], [0.7, 0.3]]);
  expect(terms(1, 2)).toObeyLaw("annihilation", rows);
  expect(terms(1, 2)).not.toObeyLaw("bottleneck", rows);
  expect(terms("1.000000000001", "2")).not.toDecompose(rows);
  expect(undefined).not.toDecompose(rows);
});

test("a wrong sum is shown against the matrix, without the rounding noise", () => {
  const error = errorOf(() => expect(terms(1 + 1e-12, 3)).toDecompose(rows));
  expect(error.message).toContain("reconstruction: at row 1, column 2");
  expect([error.actual, error.expected]).toEqual(["1  3\n3  1", "1  2\n2  1"]);
});

test("another law is shown by its values", () => {
  const error = errorOf(() => expect(terms(1, 2)).toObeyLaw("bottleneck", rows));
  expect([error.actual, error.expected]).toEqual([{ bottleneck: "1" }, { bottleneck: "2" }]);
});

test("a law that is unknown or not decided passes neither way", () => {
  expect(() => expect(terms(1, 2)).not.toObeyLaw("tidy", rows)).toThrow(/must be one of/);
  expect(() => expect([[3, [0, 0]]]).not.toObeyLaw("bottleneck", rows)).toThrow(/not decided/);
  expect(() => expect([[3, [0, 0]]]).toObeyLaw("bottleneck", rows)).toThrow(/not decided/);
});
