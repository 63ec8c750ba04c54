import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { laws } from "../../src/laws/laws.js";
import { Nat, Pos, Z } from "../../src/proved/primitives.js";
import { scratchFolder } from "../cli/run-cli.js";
import { declared, root, sourceFiles, sources } from "./prove/sources.js";

// What can be checked of the proofs without Coq.
const read = (...path) => readFileSync(join(...path), "utf8");

test("each law names a theorem", () => {
  expect(declared("Theorem")).toEqual(expect.arrayContaining(laws.map((law) => law.theorem)));
});

test("the manual lists each theorem", () => {
  const manual = read(root, "docs/theorems.md");
  expect(declared("Theorem").filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test("the manual lists each primitive", () => {
  const manual = read(root, "docs/theorems.md");
  const names = Object.entries({ Nat, Pos, Z }).flatMap(([group, functions]) =>
    Object.keys(functions).map((name) => `${group}.${name}`),
  );
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test("_CoqProject lists each file", () => {
  expect(
    read(sources, "_CoqProject")
      .match(/\S+\.v$/gm)
      .sort(),
  ).toEqual(sourceFiles());
});

test("without Coq, the prover fails with the line that installs it", () => {
  const script = ["--import", "tsx", join(sources, "prove.ts")];
  const options = { cwd: root, encoding: "utf8", env: { PATH: scratchFolder() } };
  const { status, stdout } = spawnSync(process.execPath, script, options);
  expect(status).toBe(1);
  expect(stdout).toMatch(/sudo apt-get install coq make\n0 passed, 1 failed\n$/);
});
