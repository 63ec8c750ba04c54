import { describe, expect, test } from "vitest";
import { auditImplementation } from "./audit-implementation.js";
import { correct } from "./implementations/correct.js";
import { faulty } from "./implementations/faulty.js";

// One seed, and fewer cases than by default. properties/benchmarks/audit-seeds.ts runs it in full.
const seed = Number(process.env.SEED ?? 1);

describe("a faulty implementation is caught at its least order", () => {
  test("there are at least 25", () => expect(Object.keys(faulty).length).toBeGreaterThan(24));

  test.for(Object.entries(faulty))("%s", async ([name, { law, order, served, options }]) => {
    const report = await auditImplementation(name, {
      seed,
      maxOrder:
        options?.as === "optimal"
          ? 3
          : Math.min(options?.maxOrder ?? 64, order > 20 ? order + 8 : order + 1),
      cases: served || order < 3 ? 4 : 60,
      timeout: law === "hang" ? (served ? 1.5 : 0.05) : undefined,
    });
    expect(report.passed).toBe(false);
    const failure = report.failures.find((each) => each.law === law);
    expect(failure?.matrix).toHaveLength(order);
    expect(failure.failsAlone).toBe(true);
  });
});

test.for(Object.keys(correct))("%s is not accused", async (name) => {
  const report = await auditImplementation(name, { seed, cases: 22 });
  expect(report.failures).toEqual([]);
  expect(report.maxOrder).toBe(64);
  expect(report.laws.find(({ law }) => law === "reconstruction").undecided).toBe(0);
});
