import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.js";
import { auditInterruptibly } from "../../src/audit/node/audit-interruptibly.js";
import { decompose } from "../../src/methods/decompose.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { InputError } from "../../src/core/input-error.js";
import { optimum } from "../../src/optimum/optimum.js";
import { faulty } from "./implementations/faulty.js";
import { peel } from "./implementations/peeling.js";

const small = { cases: 4, maxOrder: 3 };
// prettier-ignore
const matrix = [[1, 2, 4], [4, 1, 2], [2, 4, 1]];
const exactly = (rows) => decompose(balancedMatrix(rows));
const failureOf = (report, law) => report.failures.find((failure) => failure.law === law);
const tallyOf = (report, law) => report.laws.find((tally) => tally.law === law);

describe("a correct function passes", () => {
  const each = (change) => (rows) => peel(rows).map(change);
  const zeroOne = (columns) => columns.map((column) => columns.map((_, j) => +(j === column)));
  test.for([
    ["numbers", "numbers", peel],
    ["a promise", "numbers", async (rows) => peel(rows)],
    ["an object with terms", "numbers", (rows) => ({ terms: peel(rows) })],
    ["an iterator", "numbers", (rows) => peel(rows).values()],
    ["pairs with 0/1 matrices", "numbers", each((t) => [t.coefficient, zeroOne(t.permutation)])],
    [
      "typed arrays",
      "numbers",
      each((t) => ({ ...t, permutation: Int32Array.from(t.permutation) })),
    ],
    ["strings", "strings", (rows) => termsToJson(exactly(rows))],
    ["Fractions", "fractions", exactly],
    ["bigints", "bigints", peel],
  ])("when it returns %s", async ([, input, implementation]) => {
    const report = await audit(implementation, { ...small, as: "family", input });
    expect(report.failures).toEqual([]);
    expect(tallyOf(report, "reconstruction").passed).toBe(report.cases);
  });

  test("when it finds the optimum and says so", async () => {
    const solve = (rows) => optimum(balancedMatrix(rows)).terms;
    const report = await audit(solve, { as: "optimal", input: "fractions", cases: 6 });
    expect(report).toMatchObject({ passed: true, maxOrder: 4 });
    expect(report.termCounts.atOptimum).toBe(report.cases);
  });
});

describe("the likely cause", () => {
  test.for([
    ["one-based", "permutation", /1-based/],
    ["transposed", "reconstruction", /transposed/],
    ["whole-rows", "permutation", /fills whole rows/],
    ["six-digits", "reconstruction", /within 1e-6/],
  ])("of %s", async ([name, law, cause]) => {
    expect(failureOf(await audit(faulty[name].decompose, { matrix }), law).cause).toMatch(cause);
  });

  const causeOf = async (implementation, options = {}) =>
    (await audit(implementation, { matrix, ...options })).failures[0].cause;

  test("of a partial matching, of floats as strings, and of percentages", async () => {
    expect(await causeOf(() => [[1, [0, null, 2]]])).toMatch(/A partial matching/);
    const changed = (change) => (rows) =>
      peel(rows).map((t) => [change(t.coefficient), t.permutation]);
    expect(await causeOf(changed(String))).toMatch(/only floating-point/);
    expect(await causeOf(changed((value) => 128 * value))).toMatch(/other units/);
  });

  test("is not given for a law that it does not explain", async () => {
    expect(await causeOf(() => [[1, [0, 1, 2]]])).toBeUndefined();
    const twice = (rows) =>
      faulty["splits-a-term"]
        .decompose(rows)
        .map((t) => [+t.coefficient.toPrecision(6), t.permutation]);
    const report = await audit(twice, { matrix });
    expect(failureOf(report, "reconstruction").cause).toMatch(/rounded/);
    expect(failureOf(report, "distinct").cause).toBeUndefined();
  });
});

test("a failure gives the step, the entry, and a call that fails again", async () => {
  const reversed = faulty["greedy-in-reverse"].decompose;
  const failure = failureOf(await audit(reversed, { ...small, as: "greedy" }), "bottleneck");
  expect(failure).toMatchObject({ step: 0, row: 0, expected: "2/3" });
  expect(failure.matrix.flat().sort()).toEqual(["1/3", "1/3", "2/3", "2/3"]);
  const replay = new Function("audit", "decompose", `return (async () => ${failure.replay})()`);
  const again = await replay(audit, reversed);
  expect(again.cases).toBe(1);
  expect(failureOf(again, "bottleneck").message).toBe(failure.message);
});

test("a fault that only a large case shows is shrunk to its least order", async () => {
  const options = { cases: 1, maxOrder: 14 };
  const lossy = (rows) => peel(rows).slice(rows.length > 10 ? 1 : 0);
  const failure = failureOf(await audit(lossy, options), "reconstruction");
  expect(failure.origin.order).toBe(14);
  expect(failure.matrix).toHaveLength(11);
  expect(balancedMatrix(failure.matrix).multiples).toHaveLength(11);
});

test("a fault that depends on earlier calls is replayed with every case", async () => {
  let calls = 0;
  const report = await audit((rows) => (++calls === 5 ? [] : peel(rows)), { ...small, seed: 9 });
  expect(report.failures[0]).toMatchObject({
    failsAlone: false,
    replay: "await audit(decompose, { seed: 9, cases: 4, maxOrder: 3 })",
  });
});

test("numbers get the tolerance, and exact coefficients do not", async () => {
  const passes = async (coefficient, tolerance) =>
    (await audit(() => [[coefficient, [0]]], { matrix: [[1]], tolerance })).passed;
  expect(await passes(1 + 1e-10)).toBe(true);
  expect(await passes(1 + 1e-8)).toBe(false);
  expect(await passes(1 + 1e-8, "1e-7")).toBe(true);
  expect(await passes("1.0000000001", "1e-7")).toBe(false);
  expect(await passes(new Fraction(10n ** 30n + 1n, 10n ** 30n))).toBe(false);
});

test.for([
  [undefined, /must be an array, not undefined/],
  [[null], /term 1: expected an object/],
  [[{ size: 1, permutation: [0] }], /"coefficient" and "permutation"/],
  [[[Infinity, [0]]], /term 1: the coefficient: Infinity is not a finite number/],
  [[["one", [0]]], /is not a number/],
  [[[1, "0"]], /the permutation must be an array/],
  [[[1, ["first"]]], /an index must be a number/],
])("the answer %j is malformed", async ([answer, message]) => {
  const report = await audit(() => answer, small);
  expect(report.failures).toMatchObject([{ law: "malformed-reply", matrix: [["1"]] }]);
  expect(report.failures[0].message).toMatch(message);
  expect(report.stopped).toMatch(/no usable reply/);
  expect(tallyOf(report, "reconstruction").passed).toBe(0);
});

test("an endless iterator is a flood, and an endless loop is a hang", async () => {
  function* endless() {
    for (;;) yield [1, [0]];
  }
  expect((await audit(endless, { matrix: [[1]] })).failures[0].law).toBe("flood");
  const spinning = (rows) => {
    while (rows.length > 1);
    return peel(rows);
  };
  const report = await auditInterruptibly(spinning, { matrix, timeout: 0.05 });
  expect(report.failures.map(({ law }) => law)).toEqual(["hang"]);
});

test("the tallies count every case, and the term counts are against the optimum", async () => {
  const report = await audit(peel, { cases: 10, maxOrder: 12, input: "bigints" });
  for (const { passed, failed, undecided, inapplicable } of report.laws) {
    expect(passed + failed + undecided + inapplicable).toBe(report.cases);
  }
  expect(tallyOf(report, "lemma-3").undecided).toBeGreaterThan(0);
  // prettier-ignore
  const miss = await audit(exactly, { input: "strings", matrix: [[1, 2, 4], [2, 3, 2], [4, 2, 1]] });
  expect(miss.passed).toBe(true);
  expect(miss.termCounts).toMatchObject({
    cases: 1,
    atOptimum: 0,
    worst: { terms: 5, optimum: 4 },
  });
});

test("a time limit leaves the rest not decided", async () => {
  const report = await audit(peel, { ...small, timeLimit: 1e-6 });
  expect(report).toMatchObject({ cases: 1, stopped: "the time limit was reached" });
  expect(tallyOf(report, "reconstruction").undecided).toBeGreaterThan(10);
});

test.for([
  [{ as: "best" }, /^as must be one of/],
  [{ input: "floats" }, /^input must be one of/],
  [{ tolerance: -1 }, /^tolerance/],
  [{ seed: 1.5 }, /^seed/],
  [{ maxOrder: 513 }, /^maxOrder/],
  [{ timeout: 0 }, /^timeout/],
  [{ matrix: [[1, 2]] }, /not square/],
])("the options %j are refused", async ([options, message]) => {
  const attempt = audit(peel, options);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});
