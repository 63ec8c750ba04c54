import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { seededRandom } from "../../src/core/random.js";
import { savetxt, sinkhorn } from "../formats/read.js";
import { lemma1 } from "../known-answers.js";
import { cli, runCli, scratchFolder } from "./run-cli.js";

const decompose = (input, ...flags) => runCli(["decompose", "-", ...flags], { input });

test("gives Greedy's twelve coefficients for Lemma 1", () => {
  const { status, stderr, json } = decompose(matrixToJson(lemma1).join("\n"), "--json");
  expect([status, stderr]).toEqual([0, ""]);
  expect(json()).toMatchObject({ order: 5, lineSum: "1023", lowerBound: expect.any(Number) });
  expect(
    json()
      .terms.map((term) => term.coefficient)
      .join(),
  ).toBe("513,257,127,63,31,15,7,3,2,2,2,1");
});

test("shows labels, padding, the seed and the bound", () => {
  const { stdout, stderr } = decompose(
    ",Room 1,Room 2\nAna,0,1",
    "--pad",
    "--method",
    "random",
    "--seed",
    "7",
  );
  expect(stdout).toMatch(/\(dummy 1\) +\+1 +0\n/);
  expect(stdout).toContain("Ana → Room 2, (dummy 1) → Room 1");
  expect(stdout).toContain("1 term by random (seed 7); lower bound 1, so this is optimal");
  expect(stderr).toMatch(/^note: padded/);
});

test("traces each step", () => {
  expect(decompose("1,2\n2,1", "--trace").stdout).toContain(
    "Step 1: take 2, which zeroes 2 entries and leaves line sum 1\n   1   [2]\n  [2]   1\n",
  );
  expect(decompose("1,2\n2,1", "--trace", "--json").json().trace[0]).toMatchObject({
    annihilated: [
      { row: 0, column: 1 },
      { row: 1, column: 0 },
    ],
    residual: [
      ["1", "0"],
      ["0", "1"],
    ],
  });
});

test("decomposes and verifies an order-50 Sinkhorn matrix with no flags", () => {
  const cwd = scratchFolder({ "p.txt": savetxt(sinkhorn(seededRandom(1), 50, 8)) });
  const made = runCli(["decompose", "p.txt", "--out", "terms.json"], { cwd });
  expect([made.status, made.stdout]).toEqual([0, ""]);
  expect(made.stderr).toMatch(/repaired to the line sum 1.*largest change/);
  const { repair } = JSON.parse(readFileSync(join(cwd, "terms.json"), "utf8"));
  expect(repair.largestChange).toMatch(/^\d+\/\d+$/);
  expect(runCli(["verify", "p.txt", "terms.json"], { cwd }).status).toBe(0);
});

test("keeps a hostile label as text in every output", () => {
  const input = ",=1+1,<script>x</script>\n\x1b[2Jred\x9b,1,0\nb,0,1";
  const cwd = scratchFolder();
  const outputs = [["--html", "page.html"], ["--json"], ["--format", "csv"]].map(
    (flags) => runCli(["decompose", "-", ...flags], { input, cwd }).stdout,
  );
  for (const output of outputs) expect(output.replaceAll("\n", "")).toMatch(/^\P{Cc}*red\P{Cc}*$/u);
  expect(outputs[2]).toContain(",'=1+1,");
  expect(readFileSync(join(cwd, "page.html"), "utf8")).not.toContain("<script>x");
});

test.each([
  [["none.csv"], /^error: cannot read none.csv: no such file/],
  [["bad.csv", "--out", "old.json"], /^error: bad.csv: row 1, column 2 is negative/],
  [["good.csv", "--out", "none/terms.csv"], /^error: cannot write none\/terms.csv/],
  [["good.csv", "--out", "good.csv"], /^error: good.csv is the input/],
  [["good.csv", "--method", "random", "--tie-break", "first"], /--tie-break is for/],
])("%j exits with 2 and changes no file", (args, message) => {
  const files = { "bad.csv": "2,-1\n-1,2", "good.csv": "1", "old.json": "old" };
  const cwd = scratchFolder(files);
  const { status, stdout, stderr } = runCli(["decompose", ...args], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  const left = readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]);
  expect(Object.fromEntries(left)).toEqual(files);
});

test("ends quietly when its reader closes the pipe", async () => {
  const child = spawn(process.execPath, [cli, "decompose", "-"]);
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.destroy();
  child.stdin.end("1,2\n2,1");
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});
