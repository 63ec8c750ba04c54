import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { FrequencyTest } from "../../src/audit/problems/frequency-test.js";

const tally = (count, chance) => ({
  count,
  least: new Fraction(chance),
  most: new Fraction(chance),
});
const accuses = (count, draws, chance) =>
  new FrequencyTest().judge([tally(count, chance)], draws).suspect !== undefined;

/** The exact probability, under a true chance, of the counts that `keep` accepts. */
function probability(draws, chance, keep) {
  const { n, d } = new Fraction(chance);
  let [ways, sum] = [1n, 0n];
  for (let count = 0; count <= draws; count++) {
    if (keep(count)) sum += ways * n ** BigInt(count) * (d - n) ** BigInt(draws - count);
    ways = (ways * BigInt(draws - count)) / BigInt(count + 1);
  }
  return Number((sum * 10n ** 15n) / d ** BigInt(draws)) / 1e15;
}

test.each(["1/2", "1/10", "1/250", "249/250"])(
  "a first batch at the chance %s raises a false alarm in under half a millionth",
  (chance) => {
    const alarm = probability(400, chance, (count) => accuses(count, 400, chance));
    expect(alarm).toBeLessThan(0.5e-6);
    expect(alarm).toBeGreaterThan(1e-10);
  },
);

test("the bias that a pass states is seen at least 999 times in 1,000", () => {
  const { resolution } = new FrequencyTest().judge([tally(200, "1/2")], 400);
  const truth = `${500 + Math.ceil(1000 * resolution)}/1000`;
  expect(probability(400, truth, (count) => accuses(count, 400, "1/2"))).toBeGreaterThan(0.999);
});

test("each later batch, and each further pair, has a smaller share of the budget", () => {
  // All heads in 22 tosses has the likelihood ratio 2^-22, just under one in four million.
  expect([accuses(21, 21, "1/2"), accuses(22, 22, "1/2")]).toEqual([false, true]);
  const heads = tally(22, "1/2");
  expect(new FrequencyTest().judge([heads, tally(11, "1/2")], 22).suspect).toBeUndefined();
  const audit = new FrequencyTest();
  expect([1, 2].map(() => audit.judge([heads], 22).suspect)).toEqual([heads, undefined]);
});

test("a frequency inside the allowed range is never accused", () => {
  const atLeastAThird = { count: 5000, least: new Fraction("1/3"), most: new Fraction(1) };
  expect(new FrequencyTest().judge([atLeastAThird], 5000).suspect).toBeUndefined();
});
