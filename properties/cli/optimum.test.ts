import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { seededRandom } from "../../src/core/random.js";
import { needsFractions } from "../known-answers.js";
import { randomPermutations, weighted } from "../optimum/sample-matrices.js";
import { cli, runCli, scratchFolder } from "./run-cli.js";

const csv = (matrix) => matrixToJson(matrix).join("\n");
const inFolder = (files) => {
  const cwd = scratchFolder({ "small.csv": "1,1,2\n1,2,1\n2,1,1\n", ...files });
  return { cwd, run: (...args) => runCli(args, { cwd }) };
};

test("a certificate is written, confirmed, and rejected once it is altered", () => {
  const { cwd, run } = inFolder({ "six.csv": csv(needsFractions) });
  const result = run("optimum", "six.csv", "--certificate", "a.json", "--json").json();
  expect(result).toMatchObject({ status: "optimal", lowerBound: 6, lineSum: "14", seed: 1 });
  expect(result.terms.at(-1).coefficient).toBe("1/2");
  expect(run("check", "a.json")).toMatchObject({
    status: 0,
    stdout: "confirmed  a.json: the optimum is 6 [proved]\n",
  });

  const certificate = JSON.parse(readFileSync(join(cwd, "a.json"), "utf8"));
  writeFileSync(join(cwd, "b.json"), JSON.stringify({ ...certificate, proof: { rule: "count" } }));
  const checked = run("check", ".", "--json");
  expect(checked.status).toBe(1);
  expect(checked.json()).toMatchObject({
    passed: false,
    files: [{ passed: true }, { passed: false }],
  });

  writeFileSync(join(cwd, "b.json"), "{");
  const broken = run("check", "b.json", "missing.json", "a.json");
  expect(broken).toMatchObject({ status: 2, stdout: expect.stringContaining("1 of 3 files") });
  expect(broken.stderr).toMatch(/b.json: line 1.*\n.*cannot read missing.json/);
});

test("each matrix of a file gets a line, and a certificate inside the folder", () => {
  const instance = (id) => ({ id, n: 2, scale: 3, scaled_doubly_stochastic_matrix: [1, 2, 2, 1] });
  const { cwd, run } = inFolder({
    "two.json": JSON.stringify({ 1: instance("a"), 2: instance("../b") }),
  });
  const { stdout } = run("optimum", "two.json", "--json", "--certificate", "proofs");
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).id),
  ).toEqual(["a", "../b"]);
  expect(readdirSync(join(cwd, "proofs")).sort()).toEqual(["___b.json", "a.json"]);
});

test("--exclude, --all, --solver milp and --lp", () => {
  const { run } = inFolder();
  expect(run("optimum", "small.csv", "--exclude", "0,2,1", "--all").stdout).toMatch(
    /Excluded: 0,2,1\noptimal: 4 terms.*\nIt is the only optimal decomposition/,
  );
  expect(run("optimum", "small.csv", "--solver", "milp", "--json").json()).toMatchObject({
    status: "solver-reported",
    lowerBound: 3,
  });
  const { stdout } = run("optimum", "small.csv", "--lp", "-", "--exclude", "0,2,1");
  expect(stdout).toMatch(/entry_0_2: x4 \+ x5 = 0.5\n[^]*excluded_1: s1 = 0\n/);
});

test.each([
  [["--exclude", "0,1"], /exclusion 1 is not a permutation: it has 2 indices/],
  [["--solver", "milp", "--certificate", "a.json"], /--certificate needs the exact solver/],
  [["--certificate", "nowhere/a.json"], /cannot write nowhere\/a.json/],
])("%j is refused before any search", (flags, message) => {
  expect(inFolder().run("optimum", "small.csv", ...flags)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("Ctrl-C gives the bounds so far, with their certificate", async () => {
  const random = seededRandom(5);
  const { cwd, run } = inFolder({
    "hard.csv": csv(weighted(randomPermutations(6, 60, random), 999, random)),
  });
  const flags = ["--json", "--time-limit", "100", "--certificate", "a.json"];
  const child = spawn(process.execPath, [cli, "optimum", "hard.csv", ...flags], { cwd });
  const [output, exit] = [text(child.stdout), once(child, "exit")];
  for await (const chunk of child.stderr.iterator({ destroyOnReturn: false })) {
    if (String(chunk).includes("lower bound")) break;
  }
  child.kill("SIGINT");
  expect(JSON.parse(await output).status).toBe("bounded");
  expect(await exit).toEqual([0, null]);
  expect(run("check", "a.json").stdout).toMatch(/confirmed.*the optimum is from/);
});
