import { expect, test, vi } from "vitest";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import * as runs from "../../src/checkers/counterexamples/check-runs.js";
import { notShortest } from "../checkers/counterexamples.js";

test("a fault in the tested search for a shorter run is caught", () => {
  vi.spyOn(runs, "confirmNoShorterRun").mockReturnValue();
  expect(checkCounterexample(notShortest(), { proved: "never" }).passed).toBe(true);
  expect(checkCounterexample(notShortest())).toMatchObject({
    passed: false,
    message: expect.stringContaining("the proved checker rejects it"),
  });
});
