import { expect, test } from "vitest";
import { Rejection } from "../../src/checkers/rejection.js";
import { judge } from "../../src/checkers/verdict.js";
import { GaveUp } from "../../src/core/budget.js";
import { tick } from "../../src/proved/meter.js";

const checks = (change) => ({
  confirm: () => "so",
  prove: () => true,
  notChecked: ["x"],
  ...change,
});
const confirmed = { passed: true, decided: true, message: "so", notChecked: ["x"] };
const undecided = { passed: false, proved: false, decided: false, notChecked: [] };

const throwing = (error) => () => {
  throw error;
};
const overflow = () => 1 + overflow();
const endless = (budget) => {
  for (;;) budget.spend(100_000);
};

test("a verdict is proved only if the proved checker says yes", () => {
  expect(judge(checks(), {})).toEqual({ ...confirmed, proved: true });
  expect(judge(checks(), { proved: "never" })).toEqual({ ...confirmed, proved: false });
});

test.each([
  ["cannot tell", () => undefined],
  ["overflows the stack", overflow],
  ["gives up", throwing(new GaveUp())],
  ["is not quick", endless],
])("if the proved checker %s, the verdict is only tested", (_, prove) => {
  expect(judge(checks({ prove }), {})).toEqual({ ...confirmed, proved: false });
});

test("insisting lifts the limit on work, but not that on time", () => {
  const slow = checks({ prove: (budget) => (budget.spend(1e12), true) });
  expect(judge(slow, {}).proved).toBe(false);
  expect(judge(slow, { proved: "always" }).proved).toBe(true);
  const looping = () => {
    for (;;) tick();
  };
  const options = { proved: "always", timeLimit: 0.01 };
  expect(judge(checks({ prove: looping }), options)).toEqual({ ...confirmed, proved: false });
});

test("a no from the proved checker overrules the tested one", () => {
  expect(judge(checks({ prove: () => false }), {})).toEqual({
    ...undecided,
    decided: true,
    message: "the proved checker rejects it and the tested one does not, which is a bug to report",
  });
});

test.each([
  ["the time limit was reached", endless, { timeLimit: 0 }],
  ["it is too large to check", throwing(new GaveUp()), {}],
  ["it is too large to check", overflow, {}],
])("there is no verdict when %s", (message, confirm, options) => {
  expect(judge(checks({ confirm }), options)).toEqual({ ...undecided, message });
});

test("a rejection is a verdict, and a bug is not", () => {
  const verdict = judge(checks({ confirm: throwing(new Rejection("no")) }), {});
  expect(verdict).toEqual({ ...undecided, decided: true, message: "no" });
  for (const bug of [new TypeError("call stack"), new RangeError("index")])
    expect(() => judge(checks({ confirm: throwing(bug) }), {})).toThrow(bug);
  expect(() => judge(checks({ prove: throwing(new TypeError("bug")) }), {})).toThrow("bug");
});

test("progress is reported as either checker works", () => {
  const reports = [];
  const work = (budget) => [9_999, 1, 9_999].forEach((units) => budget.spend(units));
  judge(checks({ confirm: work, prove: work }), { onProgress: (report) => reports.push(report) });
  expect(reports).toEqual([
    { done: 0, total: 2, status: "tested checker, step 10000" },
    { done: 1, total: 2, status: "proved checker, step 29998" },
    { done: 1, total: 2, status: "proved checker, step 39998" },
  ]);
});

test("options that mean nothing are refused", () => {
  expect(() => judge(checks(), { timeLimit: -1 })).toThrow("timeLimit must be");
  expect(() => judge(checks(), { proved: true })).toThrow("proved");
});
