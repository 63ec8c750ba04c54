import { expect, test } from "vitest";
import { Budget, GaveUp } from "../../src/core/budget.js";

test("work past the limit gives up, and an attempt leaves the rest for later", () => {
  const budget = new Budget({ maxWork: 10 });
  expect(budget.attempt(() => (budget.spend(4), "done"), 3)).toBeUndefined();
  expect(budget.attempt(() => (budget.spend(6), "done"))).toBe("done");
  expect(budget.isSpent).toBe(true);
  expect(() => budget.spend(1)).toThrow(GaveUp);
});

test("take yields as many items as there is work for", () => {
  const budget = new Budget({ maxWork: 3 });
  expect([...budget.take("ab"), ...budget.take("cde")]).toEqual(["a", "b", "c"]);
});

test("a stage has its own work, and ends with the clock or the signal of the whole", async () => {
  const controller = new AbortController();
  const whole = new Budget({ maxWork: 0, signal: controller.signal });
  const stage = whole.stage({ maxWork: 5 });
  expect([stage.isSpent, await stage.race(Promise.resolve(7))]).toEqual([false, 7]);
  const waiting = stage.race(new Promise(() => {}));
  controller.abort();
  expect([stage.isSpent, await waiting]).toEqual([true, undefined]);
  expect(() => stage.spend(1)).toThrow(GaveUp);
  expect(new Budget({ timeLimit: 0 }).stage({ timeLimit: 100 }).isSpent).toBe(true);
});

test("the default time holds only for a user who sets no limit", () => {
  expect(Budget.of({}, 0).isSpent).toBe(true);
  expect(Budget.of({ maxWork: 1 }, 0).secondsLeft).toBe(Infinity);
  expect(() => Budget.of({ timeLimit: NaN }, 1)).toThrow("timeLimit must be a number");
});
