import { expect, test } from "vitest";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { targetRecords, ruleTargets } from "../../src/methods/targets.js";
import { corpus, lineSumOf } from "./corpus.js";

const named = (name) => corpus.find((entry) => entry.name === `${name}.json`)?.file;

test.each(corpus)("$name is confirmed, and says how it was found", ({ file }) => {
  expect(checkCounterexample(file)).toMatchObject({ passed: true, proved: true });
  expect(file.found.command).toMatch(
    new RegExp(`^birkhoff-check search .* --seed ${file.found.seed}$`),
  );
});

test("each target has a finding at each order up to 6 that can have one", () => {
  for (const target of ruleTargets) {
    for (let order = targetRecords[target].leastOrder; order <= 6; order++) {
      const file = named(`${target}-order-${order}`);
      expect([file?.target, file?.matrix.length]).toEqual([target, order]);
    }
  }
});

test("the family's records stand", () => {
  expect(lineSumOf(named("family-order-4"))).toBe(66);
  expect(named("family-order-4").smallest.status).toBe("proved");
  expect(lineSumOf(named("family-order-5"))).toBeLessThanOrEqual(24);
  expect(lineSumOf(named("family-order-6"))).toBeLessThanOrEqual(14);
});
