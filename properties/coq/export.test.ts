import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { counterexampleToCoq } from "../../src/coq/counterexample-to-coq.js";
import { decompositionToCoq } from "../../src/coq/decomposition-to-coq.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { identity } from "../../src/matrix/permutation.js";
import { runCli, scratchFolder } from "../cli/run-cli.js";
import { greedySome } from "./sample.js";

// Whether Coq accepts these files is for `npm run prove` to say.
const term = (coefficient, ...permutation) => ({ coefficient, permutation });
const terms = [term("2", 1, 0), term("1", 0, 1)];
const matrix = sumOfTerms(terms);
const sample = greedySome();
const statements = ({ theorems }) => theorems.map(({ statement }) => statement);

describe("decompositionToCoq", () => {
  test("writes fractions and integers above 2^53 digit for digit", () => {
    const exact = [term("9007199254740993", 0, 1), term("7/2", 1, 0)];
    const { source } = decompositionToCoq(sumOfTerms(exact), exact);
    expect(source).toMatch(/\[9007199254740993; +7#2\]/);
    expect(source).toContain("9007199254740993 times [0; 1]");
    expect(source).toContain("7#2 times [1; 0]");
  });

  test.each([
    ["valid", "distinct terms"],
    ["family", "run 2 Family A terms"],
    ["birkhoff", "run 2 Birkhoff A terms"],
    ["greedy", "run 2 Greedy A terms"],
    ["optimal", "optimal 2 A terms"],
  ])("states the kind %s", (kind, statement) => {
    const file = decompositionToCoq(matrix, terms, kind);
    expect(statements(file)).toContain("decomposition 2 A terms");
    expect(file.source).toContain(` : ${statement}.\nProof.`);
  });

  test.each([-1, 0.5, 1e9, "0]. Axiom cheat : False. (*"])("refuses the index %s", (index) => {
    expect(() => decompositionToCoq(matrix, [term(1, 0, index)])).toThrow("term 1: row 2");
  });

  test("refuses an unknown kind, and an order that Coq cannot manage", () => {
    expect(() => decompositionToCoq(balancedMatrix([[1]]), [], "best")).toThrow("must be one of");
    const large = [{ coefficient: 1, permutation: identity(501) }];
    expect(() => decompositionToCoq(sumOfTerms(large), large)).toThrow("the most for Coq is 500");
  });
});

describe("counterexampleToCoq", () => {
  test("states the miss and the optimum", () => {
    expect(statements(counterexampleToCoq(sample))).toEqual([
      "decomposition 3 A shorter",
      "run 3 Greedy A heuristic",
      "some_run_misses 3 Greedy A",
      "optimal 3 A shorter",
    ]);
  });

  test("bounds every run by the recorded one, or with missOnly by the shorter terms", () => {
    const optimum = { ...sample.optimum, terms: sample.optimum.terms.slice(1) };
    const family = { ...sample, target: "family", optimum };
    const bound = (k) => `forall ts, run 3 Family A ts -> (${k} < length ts)%nat`;
    expect(statements(counterexampleToCoq(family))).toContain(bound(4));
    expect(statements(counterexampleToCoq(family, { missOnly: true })).slice(2)).toEqual([
      bound(3),
      "every_run_misses 3 Family A",
    ]);
  });

  test("claims only the lower bound of an optimum that is not settled", () => {
    const bounded = (lowerBound) =>
      counterexampleToCoq({
        ...sample,
        optimum: { ...sample.optimum, status: "bounded", lowerBound },
      });
    expect(statements(bounded(3)).at(-1)).toContain("decomposition 3 A ts -> (2 < length ts)");
    expect(() => bounded(10 ** 9)).toThrow("above its own term count");
  });

  test("refuses rounded terms and an unknown version", () => {
    const heuristic = { ...sample.heuristic, tolerance: "1e-9" };
    expect(() => counterexampleToCoq({ ...sample, target: "command", heuristic })).toThrow(
      "rounded",
    );
    const format = "birkhoff-check/counterexample/2";
    expect(() => counterexampleToCoq({ ...sample, format })).toThrow("this release reads");
  });
});

describe("export --coq", () => {
  const files = {
    "matrix.csv": "1,2\n2,1\n",
    "terms.json": JSON.stringify({ terms }),
    "wrong.json": JSON.stringify({ matrix: [[1, 3], [3, 1]], terms }), // prettier-ignore
    "two.json": [1, 2].map((id) => JSON.stringify({ id, terms: terms.slice(-id) })).join("\n"),
    "miss.json": JSON.stringify(sample),
    "future.json": JSON.stringify({ format: "birkhoff-check/certificate/2", terms }),
  };
  const exported = (args, cwd = scratchFolder(files)) =>
    runCli(["export", "--coq", ...args.split(" ")], { cwd });

  test.each(["matrix.csv terms.json", "terms.json", "two.json --instance 2"])(
    "reads %s",
    (args) => {
      expect(exported(`${args} --as greedy`)).toMatchObject({
        status: 0,
        stdout: decompositionToCoq(matrix, terms, "greedy").source,
      });
    },
  );

  test("writes a counterexample to a file, and describes it in JSON", () => {
    const cwd = scratchFolder(files);
    const expected = counterexampleToCoq(sample);
    expect(exported("miss.json --out Miss.v --json", cwd).json()).toMatchObject(expected);
    expect(readFileSync(join(cwd, "Miss.v"), "utf8")).toBe(expected.source);
  });

  test("writes a false claim as it stands, warns, and exits 1", () => {
    const { status, stdout, stderr } = exported("wrong.json");
    expect(status).toBe(1);
    expect(stdout).toContain("[1; 3]");
    expect(stderr).toContain("row 1, column 2");
  });

  test.each([
    ["matrix.csv", "name its decomposition too"],
    ["two.json", "choose one with --instance"],
    ["future.json", "certificate/2"],
    ["miss.json --as greedy", "--as is for decompositions"],
    ["miss.json --out my-miss.v", "coqc refuses"],
  ])("refuses %s", (args, message) => {
    const cwd = scratchFolder(files);
    expect(exported(args, cwd)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(join(cwd, "my-miss.v"))).toBe(false);
  });
});
