import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bestRun, worstRun } from "../../src/methods/reference/extreme-runs.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import { withEvidence } from "../../src/search/evidence.js";
import { misses } from "../known-answers.js";

const frozen = () =>
  JSON.parse(readFileSync(new URL("version-1-counterexample.json", import.meta.url), "utf8"));

function altered(alter) {
  const file = frozen();
  alter(file);
  return checkCounterexample(file);
}

test("a file of version 1 is confirmed", () => {
  expect(checkCounterexample(frozen())).toEqual({
    passed: true,
    message: "the optimum is 4, and every run of Greedy has more than 4 terms",
  });
});

test.each([
  ["optimum: the terms do not add up", (file) => (file.optimum.terms[0].coefficient = "3")],
  ["optimum: lowerBound must be", (file) => (file.optimum.lowerBound = 5)],
  ["called optimal, but the lower bound is 3", (file) => (file.optimum.lowerBound = 3)],
  ["terms miss the matrix", (file) => (file.heuristic.terms[0].coefficient = "2")],
  ["is not positive", (file) => (file.heuristic.terms[0].coefficient = "0")],
  ["is not a permutation", (file) => (file.heuristic.terms[0].permutation = [0, 0, 1])],
  ["are no more than 4", (file) => (file.heuristic.terms = file.optimum.terms)],
  ["is no bottleneck", (file) => file.heuristic.terms.reverse()],
  ["covers no smallest entry", (file) => (file.target = "birkhoff-some")],
  ["has a run of only 4 terms", (file) => (file.target = "family")],
  [
    "does not take the least entry",
    ({ heuristic: { terms } }) =>
      terms.push({ ...terms[0], coefficient: "1" }) && (terms[0].coefficient = "2"),
  ],
  [
    "tolerance is too large",
    (file) =>
      Object.assign(file, { target: "command", heuristic: { ...file.heuristic, tolerance: "1" } }),
  ],
])("a file is rejected because %s", (reason, alter) => {
  expect(altered(alter)).toEqual({ passed: false, message: expect.stringContaining(reason) });
});

test("a miss under some tie-break does not pass for one under all", () => {
  const { matrix } = misses.find(({ target }) => target === "greedy-some");
  const [shorter, run] = [bestRun, worstRun].map((find) => termsToJson(find(matrix, "greedy")));
  const claims = { smallest: { status: "found", reason: "" }, found: { seed: 1 } };
  const verdict = (target) =>
    checkCounterexample(
      withEvidence({ matrix: matrixToJson(matrix), shorter, run }, { target, ...claims }),
    );
  expect(verdict("greedy-some").passed).toBe(true);
  expect(verdict("greedy-every")).toMatchObject({ passed: false });
});

test.each([
  ['this release reads "birkhoff-check/counterexample/1"', (file) => (file.format += "0")],
  ["heuristic.terms", (file) => (file.heuristic = {})],
  ["target", (file) => (file.target = "constructor")],
  ["only a command's terms", (file) => (file.heuristic.tolerance = "0.01")],
])("a file that cannot be read is refused: %s", (reason, alter) => {
  expect(() => altered(alter)).toThrow(reason);
});
