import { expect, test } from "vitest";
import { audit } from "../../src/audit/audit.js";
import { auditText } from "../../src/report/text/audit.js";
import { faulty } from "./implementations/faulty.js";
import { peel } from "./implementations/peeling.js";
import { cappedAt, in32Bits, inFloat32, stoppingAt } from "./implementations/promising.js";

const small = { as: "greedy", cases: 28, maxOrder: 3 };
const named = (name) => faulty[name].decompose;
const only = (takes) => (rows) => (takes(rows) ? cappedAt(1000)(rows) : undefined.length);

/** Runs the call that a report prints. */
const replayed = (call, library) =>
  new Function("audit", "library", `return (async () => ${call.replace(/\(\w+,/, "(library,")})()`)(
    audit,
    library,
  );

test.for([
  ["rounding to six digits", named("six-digits"), {}, /tolerance: "1e-[56]"/],
  ["float32", inFloat32(), {}, /precision: "float32"/],
  ["a cap on the terms", cappedAt(3), {}, /{ maxTerms: 3 }/],
  ["a stop at 99%", stoppingAt(0.99), {}, /{ coverage: "0.99" }/],
  ["a stop at 93.7%", stoppingAt(0.937), { cases: 100 }, /{ coverage: "0.93\d?" }/],
  ["32-bit integers", in32Bits(), { input: "bigints" }, /{ maxLineSum: "2147483647" }/],
  ["counting from 1", named("one-based"), {}, /{ oneBased: true }/],
  ["a transpose", named("transposed"), {}, /{ transposed: true }/],
  ["a least order", only((rows) => rows.length > 1), {}, /{ minOrder: 2 }/],
  [
    "a least entry",
    only((rows) => rows.flat().every((x) => x === 0 || x >= 1e-7)),
    {},
    /{ minEntry: "1e-7" }/,
  ],
])("%s is one finding, and its remedy makes a pass", async ([, library, options, remedy]) => {
  const report = await audit(library, { ...small, ...options });
  expect(report.findings).toHaveLength(1);
  const [finding] = report.findings;
  expect(finding.remedy).toMatchObject({ options: expect.stringMatching(remedy), passes: true });
  expect(finding.laws.toSorted()).toEqual(report.failures.map(({ law }) => law).sort());
  expect(auditText(report).match(/Replay:/g)).toHaveLength(1);
  expect((await replayed(finding.remedy.replay, library)).verdict).toBe("passed");
});

test("rounding and a lost term are two findings, and only the first has a remedy", async () => {
  const both = (rows) => named("six-digits")(rows).slice(rows.length === 4 ? 1 : 0);
  const { findings } = await audit(both, { ...small, maxOrder: 4 });
  expect(findings.map(({ failure }) => failure.matrix.length)).toEqual([2, 4]);
  expect(findings.map(({ remedy }) => remedy?.passes)).toEqual([false, undefined]);
  expect((await replayed(findings[1].failure.replay, both)).verdict).toBe("failed");
});

test.for([
  "terms-keyed-by-coefficient",
  "negative-coefficient",
  "greedy-in-reverse",
  "halves-of-matchings",
])("%s is one finding, which no option excuses", async (name) => {
  const { findings } = await audit(named(name), {
    cases: 28,
    maxOrder: 3,
    ...faulty[name].options,
  });
  expect(findings.map(({ remedy }) => remedy)).toEqual([undefined]);
});

test.for([
  ["needs-one-block", /several blocks/],
  ["heaviest-matching-gives-up", /matching of the greatest weight/],
  ["refuses-rounded-input", /off by rounding/],
])("the cause of %s is named, and its replay fails again", async ([name, cause]) => {
  const { findings } = await audit(named(name), {
    cases: 28,
    maxOrder: 3,
    ...faulty[name].options,
  });
  expect(findings.map((finding) => finding.cause)).toEqual([expect.stringMatching(cause)]);
  expect((await replayed(findings[0].failure.replay, named(name))).verdict).toBe("failed");
});

test("a fault is diagnosed behind a convention that every answer follows", async () => {
  const fromOne = (rows) =>
    named("heaviest-matching-throws")(rows).map(({ coefficient, permutation }) => [
      coefficient,
      permutation.map((column) => column + 1),
    ]);
  const report = await audit(fromOne, { input: "bigints", cases: 28, maxOrder: 4 });
  expect(report.findings).toMatchObject([
    { cause: expect.stringMatching(/matching of the greatest weight/) },
    { remedy: { options: expect.stringMatching(/oneBased/), passes: false, clears: true } },
  ]);
  expect(auditText(report)).toContain("run again that way, and this finding went away");
});

test("noise that leads now to an error and now to a partial matching is one finding", async () => {
  const stuck = (permutation) =>
    permutation.length === 2 ? undefined.length : { coefficient: 1e-12, permutation };
  const library = (rows) => peel(rows, { floor: 1e-14, stuck });
  const { findings } = await audit(library, { noisyInput: true, cases: 28, maxOrder: 3 });
  expect(findings).toMatchObject([
    { cause: expect.stringMatching(/off by rounding/), laws: ["error", "permutation"] },
  ]);
});

test("an option is not named if there was no time to try it", async () => {
  const report = await audit((rows) => peel(rows).map(({ coefficient }) => [coefficient, [1]]), {
    timeLimit: 1e-6,
  });
  expect(report.findings).toMatchObject([
    { cause: expect.stringMatching(/1-based/), remedy: undefined },
  ]);
});

test("a library that compares float sums with 1 exactly is told so", async () => {
  const isOne = (line) => line.reduce((sum, entry) => sum + entry) === 1;
  const strict = only((rows) => rows.every((row, i) => isOne(row) && isOne(rows.map((r) => r[i]))));
  const { findings } = await audit(strict, { cases: 40, maxOrder: 4 });
  expect(findings).toMatchObject([{ cause: expect.stringContaining("not exactly 1") }]);
});
