import { describe, expect, test } from "vitest";
import { audit, decompose } from "../../src/index.js";
import { auditPage } from "../../src/report/html/audit-page.js";
import { auditText } from "../../src/report/text/audit.js";
import { auditOf, isCaught } from "./audit-of.js";
import { correct, faulty } from "./implementations.js";

// These audits are small, to be quick. benchmarks/problem-seeds.ts runs whole ones on many seeds.
const QUICK = { cases: 14, maxOrder: 4 };

// A small bias takes many draws to show, so the system tests have those faults.
const plain = Object.keys(faulty).filter((name) => !faulty[name].subtle);

test.each(plain)("%s is caught and shrunk", async (name) => {
  const small = faulty[name].options.sampler ? { cases: 0, maxOrder: 3, draws: 800 } : QUICK;
  const report = await auditOf(faulty[name], 1, small);
  expect(isCaught(faulty[name], report), auditText(report)).toBe(true);
  expect(auditPage(report)).toContain("<svg");
});

test.each(Object.keys(correct))("%s passes", async (name) => {
  const draws = correct[name].options.sampler ? 400 : undefined;
  const report = await auditOf(correct[name], 1, { ...QUICK, draws });
  expect(report.verdict, auditText(report)).toBe("passed");
});

test.each(["assignment", "demand"])(
  "our own %s passes as tight, and refuses what is invalid",
  async (problem) => {
    const options = { ...QUICK, problem, as: "tight", input: "strings", strictInput: true };
    const report = await audit((rows) => decompose(rows, { problem }), options);
    expect(report).toMatchObject({ verdict: "passed", problem, as: "tight" });
    expect(report.laws.find(({ law }) => law === "invalid-input").passed).toBeGreaterThan(0);
  },
);

test("a sampler's pass states the smallest bias that it would have seen, and a replay keeps the flags", async () => {
  const matrix = [[0.25, 0.75]];
  const passed = await auditOf(correct["weighted-pick"], 1, { matrix });
  expect(passed.sampler).toMatchObject({
    watchedCases: 1,
    watchedDraws: 20_000,
    smallestBias: 0.034,
  });
  expect(auditText(passed)).toContain("is 3.4 points in one pair's chance");
  const failed = await auditOf(faulty["uniform-pick"], 1, { matrix, draws: 2000 });
  expect(failed.failures[0].message).toMatch(
    /came up in \d+ of 2000 draws, .* but its chance is [13]\/4/,
  );
  expect(failed.failures[0].replay).toMatch(/problem: "assignment", sampler: true, .*draws: 2000/);
});

test("the cases stay inside the library's domain", async () => {
  const seen = [];
  const domain = { minOrder: 2, maxOrder: 3, maxLineSum: 12, minEntry: 0.2 };
  const library = (rows) => (seen.push(rows), decompose(rows, { problem: "assignment" }));
  await audit(library, { problem: "assignment", input: "fractions", cases: 30, ...domain });
  expect(seen.length).toBeGreaterThan(30);
  expect(new Set(seen.flatMap((rows) => [rows.length, rows[0].length]))).toEqual(new Set([2, 3]));
  expect(seen.flat(2).filter((x) => x.d > 12n || (x.n > 0n && x.lt(0.2)))).toEqual([]);
});

test("pairs that count from 1 are named as a convention, with the option that declares it", async () => {
  const fromOne = ({ coefficient, pairs }) => ({
    coefficient,
    pairs: pairs.map((p) => p.map((i) => i + 1)),
  });
  const library = (rows) => decompose(rows, { problem: "demand" }).map(fromOne);
  const { findings } = await audit(library, { ...QUICK, problem: "demand", input: "strings" });
  expect(findings).toMatchObject([
    { cause: "The library counts from 1.", remedy: { passes: true } },
  ]);
});

// With two rows, two columns or two pairs, one table can be a term in each of these forms.
const bareForms = {
  pairs: (pairs) => pairs,
  "rows and columns": (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side])),
  "0/1 matrices": (pairs, rows) =>
    rows.map((row, i) => row.map((_, j) => Number(pairs.some((p) => p[0] === i && p[1] === j)))),
};

test.each(Object.keys(bareForms))("bare %s are not mistaken for another form", async (form) => {
  for (const problem of ["assignment", "demand"]) {
    const library = (rows) =>
      decompose(rows, { problem }).map(({ coefficient, pairs }) => [
        coefficient,
        bareForms[form](pairs, rows),
      ]);
    const report = await audit(library, { problem, input: "strings", cases: 60, maxOrder: 2 });
    expect(report.verdict, auditText(report)).toBe("passed");
  }
  const { make, options } = correct["weighted-pick"];
  const bare =
    (random, pick = make(random)) =>
    (rows) =>
      bareForms[form](pick(rows).pairs, rows);
  const report = await auditOf({ make: bare, options }, 1, { cases: 40, maxOrder: 2, draws: 800 });
  expect(report.verdict, auditText(report)).toBe("passed");
});

describe("options that cannot be honoured are refused", () => {
  test.each([
    [{ problem: "assignment", as: "greedy" }, "as must be one of valid, tight"],
    [{ problem: "demand", sampler: true, as: "tight" }, "as must be one of valid,"],
    [{ as: "tight" }, "as must be one of valid, family"],
    [{ problem: "demand", coverage: 0.5 }, "coverage is for balanced decompositions"],
    [{ draws: 10 }, "draws is for a sampler only"],
    [{ problem: "assignment", matrix: [[2]] }, "a chance cannot be above 1"],
  ])("%j", (options, message) => expect(audit(() => [], options)).rejects.toThrow(message));
});
