import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.js";
import { auditPage } from "../../src/report/html/audit-page.js";
import { auditJunit } from "../../src/report/text/audit-junit.js";
import { auditText } from "../../src/report/text/audit.js";
import { peel, validate } from "./implementations/peeling.js";
import { inFloat32 } from "./implementations/promising.js";

const small = { cases: 28, maxOrder: 3 };
const upTo = (order) => (rows) => (rows.length > order ? { unsupported: "too large" } : peel(rows));

describe("an audit is inconclusive", () => {
  test.for([
    ["when it is cut short", peel, { timeLimit: 1e-6 }, /time limit was reached/],
    ["when the library supports nothing", upTo(0), {}, /did not support (\d+) of \1 cases/],
    ["when it supports less than half", upTo(1), {}, /did not support/],
  ])("%s, in every form of the report", async ([, library, options, doubt]) => {
    const report = await audit(library, { ...small, ...options });
    expect(report).toMatchObject({ verdict: "inconclusive", passed: false, failures: [] });
    expect(report.doubts.join()).toMatch(doubt);
    expect(auditText(report)).toMatch(/^INCONCLUSIVE/m);
    expect(auditText(report)).not.toMatch(/Passed/);
    expect(auditJunit(report)).toMatch(/errors="1".*<error type="inconclusive"/s);
    expect(auditJunit(report).match(/<skipped/g)).toHaveLength(report.laws.length);
    expect(auditPage(report)).toContain("The audit is inconclusive");
  });

  test("when a reply is late once, and in time when it is asked for again", async () => {
    let calls = 0;
    const lateOnce = (rows) => (++calls === 3 ? new Promise(() => {}) : peel(rows));
    const report = await audit(lateOnce, { cases: 0, maxOrder: 2, timeout: 0.05 });
    expect(report).toMatchObject({ verdict: "inconclusive", failures: [] });
    expect(report.doubts[0]).toMatch(/came when its matrix was sent again/);
  });

  test("never in place of a failure", async () => {
    const report = await audit(() => [[2, [0]]], { ...small, timeLimit: 1e-6 });
    expect(report).toMatchObject({ verdict: "failed", doubts: [] });
  });
});

test("a time limit that ends a later round leaves a pass", async () => {
  // The library moves the clock on, so that the test does not depend on the machine's speed.
  const now = performance.now.bind(performance);
  let calls = 0;
  performance.now = () => now() + (calls > 300 ? 1e9 : 0);
  try {
    const counting = (rows) => (calls++, peel(rows));
    const report = await audit(counting, { cases: 1e9, maxOrder: 2, timeLimit: 1e5 });
    expect(report).toMatchObject({
      verdict: "passed",
      cases: 301,
      stopped: "the time limit was reached",
    });
    expect(report.laws.find(({ law }) => law === "reconstruction").undecided).toBe(0);
  } finally {
    delete performance.now;
  }
});

test("a pass says what it covered, and what it left out", async () => {
  const report = await audit(upTo(6), { cases: 42, minOrder: 2, maxOrder: 8, minEntry: 1e-4 });
  expect(report.verdict).toBe("passed");
  expect(report.unsupported).toBeGreaterThan(0);
  expect(report.covered).toMatchObject({
    cases: report.cases - report.unsupported,
    orders: [2, 3, 4, 5, 6],
    smallestEntry: "1/10000",
    classes: expect.arrayContaining(["ties", "wide-range"]),
  });
  const text = auditText(report);
  expect(text).toMatch(/Covered: \d+ matrices of order 2–6, with entries down to 0.0001/);
  expect(text).toMatch(/Left out: \d+ cases that the library does not support \(too large\)/);
  expect(text).toContain("orders below 2 and above 8; entries below 0.0001");
});

test("padding and integer units are noted, and are no faults", async () => {
  const padded = await audit(inFloat32(), { ...small, precision: "float32" });
  expect([padded.verdict, padded.tolerance]).toEqual(["passed", "0.00001"]);
  expect(padded.notes.join()).toMatch(/padded with terms of weight zero/);
  const inIntegers = await audit(peel, { ...small, input: "bigints" });
  expect(auditText(inIntegers)).toMatch(/in integer units/);
});

describe("a noisy matrix of the user's", () => {
  // prettier-ignore
  const matrix = [[0.2500001, 0.7499999], [0.75, 0.25]];

  test("is sent as it is, but only when that is asked for", async () => {
    await expect(audit(peel, { matrix })).rejects.toThrow(/--noisy-input sends it/);
    let sent;
    const recording = (rows) => ((sent = structuredClone(rows)), peel(rows));
    expect((await audit(recording, { matrix, noisyInput: true })).verdict).toBe("passed");
    expect(sent).toEqual(matrix);
  });

  test("excuses no more error than its noise explains, and no refusal", async () => {
    // prettier-ignore
    const off = () => [[0.25001, [0, 1]], [0.74999, [1, 0]]];
    for (const library of [off, (rows) => peel(validate(rows))]) {
      const report = await audit(library, { matrix, noisyInput: true });
      expect(report.verdict).toBe("failed");
      expect(auditPage(report)).toContain("0.2500001,0.7499999");
    }
  });

  test("must be nearly balanced", async () => {
    // prettier-ignore
    await expect(audit(peel, { matrix: [[1, 2], [3, 4]], noisyInput: true })).rejects.toThrow(/not balanced/);
  });
});

test.for([
  [{ maxorder: 4 }, /maxOrder/],
  [{ tolerence: 1 }, /tolerance/],
  [{ minOrder: 5, maxOrder: 4 }, /^maxOrder/],
  [{ maxLineSum: 0.5 }, /^maxLineSum/],
  [{ minEntry: 2 }, /^minEntry/],
  [{ precision: "float16" }, /^precision/],
  [{ coverage: 99 }, /^coverage/],
  [{ as: "optimal", maxTerms: 3 }, /cannot stop early/],
])("the options %j are refused", async ([options, message]) => {
  await expect(audit(peel, options)).rejects.toThrow(message);
});
