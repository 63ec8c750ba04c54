import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { greedyEvery, notShortest } from "../checkers/counterexamples.js";
import { root, runCli, scratchFolder } from "./run-cli.js";

const folderOf = (files) =>
  scratchFolder(
    Object.fromEntries(Object.entries(files).map(([name, json]) => [name, JSON.stringify(json)])),
  );

/** A true counterexample whose terms are rounded, which proved code does not cover. */
function rounded() {
  const file = { ...greedyEvery(), target: "command" };
  file.heuristic.tolerance = "1e-9";
  return file;
}

test("check says which verdicts are proved, and names what it did not check", () => {
  const cwd = folderOf({ "a.json": greedyEvery(), "b.json": rounded(), "c.json": notShortest() });
  const { status, stdout } = runCli(["check", "."], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/^confirmed {2}a\.json: .* \[proved\]$/m);
  expect(stdout).toMatch(/^confirmed {2}b\.json: .* \[only tested\]$/m);
  expect(stdout).toMatch(/^REJECTED {3}c\.json: .* is not a shortest one/m);
  expect(stdout).toContain('In 2 files, "smallest" is not checked: that no smaller matrix');
  expect(stdout).toMatch(/2 of 3 files confirmed, 1 by code that is proved in Coq\n$/);
});

test("under --proved, a verdict that is only tested is no success", () => {
  const cwd = folderOf({ "a.json": greedyEvery(), "b.json": rounded() });
  const { status, stderr, json } = runCli(["check", ".", "--proved", "--json"], { cwd });
  expect(status).toBe(3);
  expect(stderr).toContain("not checked by proved code");
  expect(json()).toMatchObject({ proved: false, files: [{ proved: true }, { proved: false }] });
});

test("a check that would never end stops at the time limit, with no verdict", () => {
  const stored = readFileSync(join(root, "properties/checkers/version-1/relations.json"), "utf8");
  const certificate = JSON.parse(stored);
  certificate.proof.radius = 2 ** 25 - 1;
  const cwd = folderOf({ "endless.json": certificate });
  expect(runCli(["check", "endless.json", "--time-limit", "0.2"], { cwd })).toMatchObject({
    status: 3,
    stdout: "UNDECIDED  endless.json: not checked, because the time limit was reached\n",
  });
});

test("no theorem is exported from a counterexample that check rejects", () => {
  const cwd = folderOf({ "false.json": notShortest() });
  const args = ["export", "--coq", "false.json", "--out", "False.v", "--json"];
  const { status, json } = runCli(args, { cwd });
  expect(status).toBe(1);
  expect(json()).toEqual({ fault: expect.stringContaining("is not a shortest one") });
  expect(existsSync(join(cwd, "False.v"))).toBe(false);
});

test("verify says why rounded terms are only tested, and under --proved that is no success", () => {
  const terms = [0.1, 0.9].map((coefficient, k) => ({ coefficient, permutation: [k, 1 - k] }));
  const cwd = scratchFolder({ "a.csv": "0.1,0.9\n0.9,0.1", "t.json": JSON.stringify({ terms }) });
  const verify = (...flags) => runCli(["verify", "a.csv", "t.json", "--proved", ...flags], { cwd });
  expect(verify()).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("only tested: proved code allows no rounding (--tolerance 0"),
  });
  expect(verify("--tolerance", "0")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("This verdict is proved"),
  });
});
