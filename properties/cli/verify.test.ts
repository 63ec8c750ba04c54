import { expect, test } from "vitest";
import { runCli, scratchFolder } from "./run-cli.js";

const files = {
  "thirds.csv": "1/3,2/3\n2/3,1/3",
  "several.json": JSON.stringify([
    {
      id: "a",
      matrix: [
        [1, 2],
        [2, 1],
      ],
    },
    {
      id: "b",
      matrix: [
        [1, 2, 4],
        [2, 3, 2],
        [4, 2, 1],
      ],
    },
  ]),
};
const run = (args, input = "") => runCli(args, { input, cwd: scratchFolder(files) });
const verify = (file, input, ...flags) => run(["verify", file, "-", ...flags], input);
const terms = (first, second) =>
  `{"terms":[{"coefficient":${first},"permutation":[0,1]},{"coefficient":${second},"permutation":[1,0]}]}`;

test.each([
  ['"1/3"', '"2/3"', [], 0],
  ["0.3333333333333333", "0.6666666666666666", [], 0],
  ["0.333333", "0.666667", [], 1],
  ['"0.3333333333333333"', '"0.6666666666666667"', [], 1],
  ['"0.333333"', '"0.666667"', ["--tolerance", "1e-6"], 0],
])("judges %s and %s with %j", (first, second, flags, expected) => {
  const { status, json } = verify("thirds.csv", terms(first, second), "--json", ...flags);
  expect([status, json().passed]).toEqual([expected, expected === 0]);
  expect(json().failures.some(({ law }) => law === "reconstruction")).toBe(expected === 1);
});

test("judges integers exactly, above 2^53 too", () => {
  const cwd = scratchFolder({ "big.csv": "9007199254740993,1\n1,9007199254740993" });
  const status = (first) =>
    runCli(["verify", "big.csv", "-"], { cwd, input: terms(first, 1) }).status;
  expect([status("9007199254740993"), status("9007199254740992")]).toEqual([0, 1]);
});

test("shows the law that a kind adds", () => {
  const { status, stdout } = verify("thirds.csv", terms('"1/3"', '"2/3"'), "--as", "greedy");
  expect(status).toBe(1);
  expect(stdout).toMatch(/bottleneck +FAILED +\S/);
  expect(stdout).toMatch(/FAILED as greedy: 2 terms, judged exactly/);
});

test("matches several decompositions to their matrices by id", () => {
  const lines = run(["decompose", "several.json", "--json"]).stdout.trim().split("\n");
  const { status, stdout } = verify(
    "several.json",
    lines.toReversed().join("\n"),
    "--as",
    "optimal",
    "--json",
  );
  const verdicts = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(verdicts).toMatchObject([
    { id: "b", passed: false },
    { id: "a", passed: true },
  ]);
  expect(status).toBe(1);
  expect(verify("several.json", lines[1]).stderr).toMatch(
    /no decomposition is given for 1 of the 2/,
  );
});

test("reads a QOBLIB solution", () => {
  const { stdout } = run(["decompose", "several.json", "--format", "qoblib"]);
  expect(JSON.parse(stdout)[1]).toMatchObject({
    id: "a",
    k: 2,
    weights: [2, 1],
    permutations: [2, 1, 1, 2],
  });
  expect(verify("several.json", stdout, "--as", "greedy").stdout).toMatch(
    /2 of 2 decompositions passed/,
  );
});

test.each([
  ["several.json", terms(1, 2), /no id.*--instance/],
  ["several.json", '{"id":"c","terms":[]}', /"c", but no matrix/],
  ["thirds.csv", terms("null", 2), /stdin: term 1: the coefficient: expected a number/],
  ["-", "", /not both/],
])("refuses %s with %s", (file, input, message) => {
  const { status, stderr } = verify(file, input);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test.for([
  ["[[4,[0,1,2]],[1,[2,0,1]]]", "--transposed"],
  ["[[4.0000001,[0,1,2]],[0.9999999,[1,2,0]]]", "--tolerance 1e-7"],
  [`[[${4 + 2 ** -21},[1,2,3]],[${1 - 2 ** -21},[2,3,1]]]`, "--precision float32"],
  ["[[4,[0,1,2]],[0,[0,1,2]],[1,[1,2,0]]]", "--zero-weights"],
])("%s fails with the advice %s, and then passes", ([input, advice]) => {
  const cwd = scratchFolder({ "cycle.csv": "4,1,0\n0,4,1\n1,0,4" });
  const check = (...flags) => runCli(["verify", "cycle.csv", "-", ...flags], { cwd, input });
  expect(check()).toMatchObject({ status: 1, stdout: expect.stringContaining(`add ${advice}.`) });
  expect(check(...advice.split(" ")).status).toBe(0);
});

test("notes a convention, and says what keeps a 0/1 matrix from being a permutation", () => {
  const { status, json } = verify("thirds.csv", '[["1/3",[1,2]],["2/3",[2,1]]]', "--json");
  expect([status, json().notes]).toEqual([0, ["the indices of the terms count from 1"]]);
  expect(verify("thirds.csv", "[[1,[[1,0],[0.5,0.5]]],[1,[1,0]]]").stdout).toMatch(
    /row 2 has an entry other than/,
  );
});
