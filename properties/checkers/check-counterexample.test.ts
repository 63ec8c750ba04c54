import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkCounterexample } from "../../src/checkers/counterexamples/check-counterexample.js";
import {
  provedMiss,
  provedCertificateOf,
} from "../../src/checkers/counterexamples/prove-counterexample.js";
import { readCounterexample } from "../../src/checkers/counterexamples/read-counterexample.js";
import { Budget } from "../../src/core/budget.js";
import { counterexample, greedyEvery, GREEDY_SOME, notShortest } from "./counterexamples.js";

const SMALLEST = '"smallest" is not checked: that no smaller matrix is a counterexample';
const FOUND = '"found" is not checked: how the matrix was found';

function altered(alter, file = greedyEvery()) {
  alter(file);
  return file;
}

const rejection = (message) => ({
  passed: false,
  proved: false,
  decided: true,
  message,
  notChecked: [],
});

test("a file of version 1 is confirmed by proved code, and what is not checked is named", () => {
  expect(checkCounterexample(greedyEvery())).toEqual({
    passed: true,
    proved: true,
    decided: true,
    message: "the optimum is 4, and every run of Greedy has more than 4 terms",
    notChecked: [SMALLEST, FOUND],
  });
});

const stored = (name) =>
  JSON.parse(readFileSync(new URL(`../../counterexamples/${name}.json`, import.meta.url), "utf8"));

test.each([
  ["birkhoff-some-order-3", "the optimum is 3, and some run of Birkhoff's rule has 4 terms"],
  [
    "birkhoff-every-order-4",
    "the optimum is 5, and every run of Birkhoff's rule has more than 5 terms",
  ],
  ["greedy-some-order-3", "the optimum is 4, and some run of Greedy has 5 terms"],
  ["family-order-6", "the optimum is 6, and every generalized Birkhoff run has more than 6 terms"],
])("%s is confirmed", (name, message) => {
  expect(checkCounterexample(stored(name))).toMatchObject({ passed: true, proved: true, message });
});

test("a lower bound below the optimum is confirmed as a range", () => {
  const file = altered(({ optimum }) =>
    Object.assign(optimum, { status: "bounded", lowerBound: 3 }),
  );
  expect(checkCounterexample(file).message).toMatch(/^the optimum is from 3 to 4, and every/);
});

test("the proved checker itself holds the word optimal to the number of terms", () => {
  const file = greedyEvery();
  // These five terms are a decomposition, and the proof still shows that three are too few.
  file.optimum.terms = file.heuristic.terms;
  expect(provedCertificateOf(file, new Budget())).toBe(false);
  file.optimum.status = "bounded";
  expect(provedCertificateOf(file, new Budget())).toBe(true);
});

const splitFirstTerm = ({ heuristic: { terms } }) => {
  terms.push({ ...terms[0], coefficient: "1" });
  terms[0].coefficient = "2";
};

const asCommand = (tolerance, coefficient = "3") =>
  altered((file) => {
    file.target = "command";
    file.heuristic.tolerance = tolerance;
    file.heuristic.terms[0].coefficient = coefficient;
  });

describe("a forged miss", () => {
  const term = (index, change) => (file) => Object.assign(file.heuristic.terms[index], change);
  const as = (target) => (file) => (file.target = target);
  const FORGERIES = [
    [
      "the heuristic's terms miss the matrix at row 1, column 1",
      altered(term(0, { coefficient: "2" })),
    ],
    [
      "the heuristic's terms miss the matrix at row 1, column 3",
      altered(term(4, { coefficient: "2" })),
    ],
    ["the heuristic's coefficient 2 is not positive", altered(term(1, { coefficient: "0" }))],
    [
      "the heuristic's term 2 is not a permutation: rows 1 and 2 both have the index 0",
      altered(term(1, { permutation: [0, 0, 1] })),
    ],
    [
      "the heuristic's 4 terms are no more than 4",
      altered((file) => (file.heuristic.terms = file.optimum.terms)),
    ],
    ["step 1 of the heuristic is no bottleneck", altered((file) => file.heuristic.terms.reverse())],
    ["step 1 of the heuristic covers no smallest entry", altered(as("birkhoff-some"))],
    ["step 1 of the heuristic covers no smallest entry", altered(as("birkhoff-every"))],
    [
      "step 1 of the heuristic is no bottleneck",
      altered(as("greedy-some"), stored("birkhoff-some-order-3")),
    ],
    [
      "step 1 of the heuristic does not take the least entry that it covers",
      altered(splitFirstTerm),
    ],
    [
      "step 1 of the heuristic does not take the least entry that it covers",
      altered(as("rule"), altered(splitFirstTerm)),
    ],
    [
      "the heuristic has a run of only 4 terms, so the file's run of 5 is not a shortest one",
      altered(as("family")),
    ],
    [
      "the heuristic has a run of only 4 terms, so the file's run of 5 is not a shortest one",
      counterexample("greedy-every", GREEDY_SOME),
    ],
    [
      "the heuristic has a run of only 6 terms, so the file's run of 7 is not a shortest one",
      notShortest(),
    ],
    ["the heuristic's terms miss the matrix at row 1, column 1", asCommand(undefined, "3.001")],
  ];

  test.each(FORGERIES)("is rejected because %s", (message, file) => {
    expect(checkCounterexample(file)).toEqual(rejection(message));
  });

  test.each(FORGERIES)("is rejected by the proved checker too: %s", (_, file) => {
    expect(provedMiss(readCounterexample(file))).toBe(false);
  });
});

test.each([
  [/^optimum: the terms do not add up/, (file) => (file.optimum.terms[0].coefficient = "3")],
  [/^optimum: lowerBound must be/, (file) => (file.optimum.lowerBound = 5)],
  [/^optimum: matrix: the matrix is not balanced/, (file) => (file.matrix[0][0] = "5")],
  [
    /^the 4 terms are called optimal, but the lower bound is 3$/,
    (file) => (file.optimum.lowerBound = 3),
  ],
  [/^heuristic: .*"many"/, (file) => (file.heuristic.terms[0].coefficient = "many")],
  [
    /^the matrix is not in lowest integer terms$/,
    (file) => {
      file.matrix = file.matrix.map((row) => row.map((entry) => `${entry}0`));
      for (const term of [...file.optimum.terms, ...file.heuristic.terms]) term.coefficient += "0";
    },
  ],
])("a file is rejected with %s", (reason, alter) => {
  expect(checkCounterexample(altered(alter))).toEqual(rejection(expect.stringMatching(reason)));
});

describe("code that is not in the file", () => {
  test("a user's rule need only give a run of the family", () => {
    const file = altered((file) => {
      file.target = "rule";
      file.heuristic.terms.reverse();
    });
    expect(checkCounterexample(file)).toMatchObject({
      proved: true,
      message: "the optimum is 4, and the rule's run has 5 terms",
      notChecked: [
        SMALLEST,
        FOUND,
        '"target" is not checked: that the terms came from the rule, which is not in the file',
      ],
    });
  });

  test("a command need only give a decomposition", () => {
    expect(checkCounterexample(altered(splitFirstTerm, asCommand()))).toMatchObject({
      proved: true,
      message: "the optimum is 4, and the command's answer has 6 terms",
      notChecked: [SMALLEST, FOUND, expect.stringContaining("came from the command")],
    });
  });

  test("its rounded terms are confirmed up to the tolerance, but not by proved code", () => {
    // The line sum is 7, so a tolerance of 1/700 allows an error of 1/100.
    for (const within of ["3.01", "2.99"]) {
      const verdict = checkCounterexample(asCommand("1/700", within));
      expect(verdict).toMatchObject({ passed: true, proved: false });
    }
    for (const beyond of ["3.011", "2.989"])
      expect(checkCounterexample(asCommand("1/700", beyond)).passed).toBe(false);
    expect(checkCounterexample(asCommand("1/15")).passed).toBe(true);
  });

  test.each([
    ["1/14", "the tolerance is too large to mean anything"],
    ["-0.001", "the tolerance is negative"],
    ["some", expect.stringMatching(/^tolerance: /)],
  ])("a tolerance of %s is rejected", (tolerance, message) => {
    expect(checkCounterexample(asCommand(tolerance))).toEqual(rejection(message));
  });
});

test("each claim that is not checked is named, in fields that the format lacks too", () => {
  const file = altered((file) => {
    Object.assign(file, { maximized: "ratio", searched: "new-every", unique: true });
    file.smallest = { status: "found", order: 3, reason: "" };
    file.optimum.exclude = [];
    file.heuristic.longest = true;
  });
  expect(checkCounterexample(file).notChecked).toEqual([
    '"smallest" is not checked: how far the search for a smaller matrix went',
    FOUND,
    '"maximized" is not checked: what the search aimed at',
    '"searched" is not checked: what was searched for, which may claim more than the target',
    '"unique" is not checked: the format has no such field',
    '"optimum.exclude" is not checked: the format has no such field',
    '"heuristic.longest" is not checked: the format has no such field',
  ]);
});

test("reading keeps every field of the format", () => {
  expect(readCounterexample(stored("paper-lemma-1"))).toEqual(stored("paper-lemma-1"));
  expect(readCounterexample(stored("greedy-some-order-4"))).toEqual(stored("greedy-some-order-4"));
});

test.each([
  ['this release reads "birkhoff-check/counterexample/1"', (file) => (file.format += "0")],
  [
    /^optimum: .* this release reads "birkhoff-check.certificate.1"/,
    (file) => (file.optimum.format += "00"),
  ],
  ["heuristic.terms", (file) => (file.heuristic = {})],
  ["target", (file) => (file.target = "constructor")],
  ["heuristic.tolerance: only a command's terms", (file) => (file.heuristic.tolerance = "0.01")],
])("a file that cannot be read is refused: %s", (reason, alter) => {
  expect(() => checkCounterexample(altered(alter))).toThrow(reason);
});

test("a time limit that ends the check of the certificate is no rejection", () => {
  expect(checkCounterexample(stored("family-order-4"), { timeLimit: 0 })).toMatchObject({
    passed: false,
    decided: false,
  });
});
