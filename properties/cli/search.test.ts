import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, runCli, scratchFolder } from "./run-cli.js";

const quick = ["--attempts", "1", "--workers", "1"];

test("search shows the two decompositions side by side, and files a finding that check confirms", () => {
  const cwd = scratchFolder();
  const args = ["search", "greedy-every", ...quick, "--out", "found", "--html", "miss.html"];
  const { status, stdout } = runCli(args, { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/best run: 5 terms +optimum: 4 terms/);
  expect(stdout).toContain("Proved smallest");
  expect(stdout).toContain("birkhoff-check search greedy-every --attempts 1 --seed 1\n");
  expect(readFileSync(join(cwd, "miss.html"), "utf8")).toContain("<svg");
  expect(readdirSync(join(cwd, "found"))).toEqual(["greedy-every-order-3.json"]);
  expect(runCli(["check", "found"], { cwd }).status).toBe(0);
});

test("a worse finding does not replace a better one", () => {
  const best = readFileSync(join(root, "counterexamples/greedy-some-order-3.json"), "utf8");
  const cwd = scratchFolder({ "greedy-some-order-3.json": best, "m.csv": "1,2,4\n2,3,2\n4,2,1" });
  const args = ["search", "greedy-some", "--from", "m.csv", "--no-shrink", "--out", ".", "--json"];
  const result = runCli(args, { cwd });
  expect(result.json().matrix[0]).toEqual(["1", "2", "4"]);
  expect(result.stderr).toContain("kept");
  expect(readFileSync(join(cwd, "greedy-some-order-3.json"), "utf8")).toBe(best);
});

test("a conjecture is loaded from a module, and its errors name the matrix", () => {
  const cwd = scratchFolder({
    "false.mjs": "export const holds = (matrix) => matrix.order < 2;",
    "throws.mjs": "export function select() { throw new Error('no idea'); }",
  });
  const search = (file) =>
    runCli(["search", "--module", file, "--attempts", "1", "--json"], { cwd });
  expect(search("false.mjs").json()).toMatchObject({
    target: "conjecture",
    smallest: { status: "proved" },
  });
  expect(search("throws.mjs")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/select failed on \[\[.*\]\]: no idea/),
  });
});

test("a search that finds nothing exits with 1", () => {
  const { status, stdout } = runCli(["search", "family", "--order", "3"]);
  expect([status, stdout]).toEqual([1, "no matrix of order 3 is a miss of family\n"]);
});

test.each([
  [["search"], "give one target"],
  [["search", "greedy"], "must be one of"],
  [["search", "--module", "x.mjs", "--exhaustive"], "only for the built-in targets"],
  [["search", "family", "--queue", "localhost"], "such as redis://"],
  [
    ["census", "--order", "3", "--max-sum", "2", "--checkpoint", "other.json"],
    "this release reads",
  ],
])("%j is refused", (args, message) => {
  const cwd = scratchFolder({ "other.json": "{}" });
  expect(runCli(args, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(join(cwd, "other.json"), "utf8")).toBe("{}");
});

test("census goes on from a checkpoint of version 1", () => {
  const path = join(scratchFolder(), "checkpoint.json");
  copyFileSync(join(root, "properties/search/frozen/checkpoint-1.json"), path);
  const result = runCli([
    "census",
    "--order",
    "3",
    "--max-sum",
    "6",
    "--checkpoint",
    path,
    "--json",
  ]);
  expect(result.stderr).toContain("holds 4 results");
  expect(result.json().rows.map((row) => row.misses["greedy-some"])).toEqual([0, 0, 0, 0, 0, 1]);
  expect(Object.keys(JSON.parse(readFileSync(path, "utf8")).results)).toHaveLength(6);
});
