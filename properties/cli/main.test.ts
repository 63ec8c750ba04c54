import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { runCli, scratchFolder } from "./run-cli.js";

const commands = [...runCli(["--help"]).stdout.matchAll(/^ {2}([a-z]+) {2,}/gm)].map((m) => m[1]);

test("the help lists the commands of the contract", () => {
  const contract = "decompose verify optimum check search census audit reproduce".split(" ");
  expect(commands).toEqual(expect.arrayContaining(contract));
});

test.each(commands)("%s has --json, and a --help with an example", (name) => {
  const { status, stdout } = runCli([name, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toContain("--json");
  expect(stdout).toMatch(new RegExp(`Examples?:\\n +birkhoff-check ${name}`));
});

test.each([[[]], [["frobnicate"]], [["demo", "--frobnicate"]], [["demo", "--seed", "x"]]])(
  "the usage %j gets exit 2 and no stack trace",
  (args) => {
    const { status, stdout, stderr } = runCli(args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^(error|Usage):/);
    expect(stderr).not.toMatch(/^\s+at /m);
  },
);

test("the demo checks the laws, and shrinks a miss of Greedy to the smallest", () => {
  const { status, stdout } = runCli(["demo"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/bottleneck +\d+ passed\n/);
  const sums = [...stdout.matchAll(/line sum (\d+),/g)].map((match) => Number(match[1]));
  expect(sums[0]).toBeGreaterThan(7);
  expect(stdout).toContain("(order 3, line sum 7, 9 nonzeros)");
});

test.for([
  [["decompose", "-", "--out", "--json"], /--out <file> needs a value.*--out=--json/],
  [["audit", "--junit", "--", "true"], /--junit <file> needs a value/],
  [["--", "decompose"], /missing required argument/],
])("%j is refused, and writes no file", ([args, message]) => {
  const cwd = scratchFolder();
  expect(runCli(args, { cwd, input: "1" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd)).toEqual([]);
});

test("a command may follow --, and a value after = may look like a flag", () => {
  const cwd = scratchFolder();
  expect(runCli(["--", "decompose", "-", "--out=--json"], { cwd, input: "1" }).status).toBe(0);
  expect(readdirSync(cwd)).toEqual(["--json"]);
});
