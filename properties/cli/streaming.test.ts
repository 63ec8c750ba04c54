import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { termStream } from "../../src/cli/io/term-stream.js";
import { writeWhenComplete } from "../../src/core/node/spool.js";
import { decompose, decomposeLazily, readMatrices, toExact, verify } from "../../src/index.js";
import { toEarlyStop } from "../../src/matrix/early-stop.js";
import { checkResultSize, heldTerms } from "../../src/matrix/result-size.js";
import { lemma1 } from "../known-answers.js";
import { cli, runCli, scratchFolder } from "./run-cli.js";

/** An arrow: the first row and column are full, so there are at least `order` terms. */
function arrow(order) {
  const lines = [`1 1 ${order}`];
  for (let line = 2; line <= order; line++) {
    lines.push(`${line} 1 1`, `${line} ${line} ${2 * order - 2}`);
  }
  const header = `%%MatrixMarket matrix coordinate integer symmetric\n${order} ${order} ${lines.length}`;
  return [header, ...lines].join("\n");
}

test("terms stop at the first that reaches the coverage, or at their limit", () => {
  const coefficients = (options) =>
    decompose(lemma1, options).map((term) => Number(term.coefficient));
  expect(coefficients({ coverage: "770/1023" })).toEqual([513, 257]);
  expect(coefficients({ coverage: "771/1023" })).toEqual([513, 257, 127]);
  expect(coefficients({ coverage: 0.99, maxTerms: 1 })).toEqual([513]);
  expect(() => decomposeLazily(lemma1, { coverage: 2 })).toThrow("coverage must be");
});

test("a result too large to hold is refused, and can be gone through a term at a time", async () => {
  const [{ matrix }] = await readMatrices(arrow(30_000));
  expect(() => decompose(matrix)).toThrow(/too large to hold.*\n {2}try \{ coverage: 0.5 \}/);
  const [first, second] = decomposeLazily(matrix);
  expect(verify(matrix, [first, second], { as: "greedy", maxTerms: 2 }).passed).toBe(true);
});

test("the coverage that a refusal advises is within the limit", () => {
  const limit = { indices: 15, purpose: "keep", option: (name, value) => `${name}=${value}` };
  const [whole, advised] = [toEarlyStop({}), toEarlyStop({ coverage: 0.5 })];
  expect(() => checkResultSize(lemma1, whole, limit)).toThrow("try coverage=0.5:");
  checkResultSize(lemma1, advised, limit);
  expect(() => heldTerms(lemma1, decomposeLazily(lemma1), limit)).toThrow("try coverage=0.8:");
  expect(heldTerms(lemma1, decomposeLazily(lemma1, { coverage: 0.8 }), limit)).toHaveLength(3);
});

test("a stream keeps few terms for a second reading, and computes many again", async () => {
  const [{ matrix }] = await readMatrices(arrow(600));
  for (const [maxTerms, computations] of [
    [5, 1],
    [500, 2],
  ]) {
    const [calls, progress] = [[], []];
    const compute = () => (calls.push(1), decomposeLazily(matrix));
    const terms = termStream(matrix, compute, toEarlyStop({ maxTerms }), ({ done }) =>
      progress.push(done),
    );
    expect([[...terms].length, [...terms].length, calls.length]).toEqual([
      maxTerms,
      maxTerms,
      computations,
    ]);
    expect(progress[maxTerms - 1]).toBe(99);
  }
});

test("a long file appears only when it is whole, and nothing else ever does", () => {
  const folder = scratchFolder({ "out.txt": "before" });
  const path = join(folder, "out.txt");
  function* pieces(fails) {
    for (const letter of "abé") yield letter.repeat(2_500_000);
    expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["out.txt"], "before"]);
    if (fails) throw new Error("cut short");
  }
  expect(() => writeWhenComplete(path, pieces(true))).toThrow("cut short");
  const expected = [...pieces(false)].join("");
  writeWhenComplete(path, pieces(false));
  expect(readFileSync(path, "utf8") === expected).toBe(true);
});

test("the command scales and stops early, and verify arrives at the same matrix", () => {
  const cwd = scratchFolder({ "m.csv": "4,-1,2\n-2,3,1\n1,1,-7" });
  const flags = ["--abs", "--scale", "--coverage", "0.8"];
  runCli(["decompose", "m.csv", ...flags, "--out", "t.json", "--html", "t.html"], { cwd });
  const { coverage, scaling } = JSON.parse(readFileSync(join(cwd, "t.json"), "utf8"));
  expect(toExact(coverage).gte("0.8") && toExact(coverage).lt(1)).toBe(true);
  expect(readFileSync(join(cwd, "t.html"), "utf8")).toContain("These terms cover");
  const { stdout } = runCli(["verify", "m.csv", "t.json", ...flags, "--as", "greedy", "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout)).toMatchObject({ passed: true, coverage, scaling });
});

test("the command refuses a huge result early, and stops when its reader has had enough", async () => {
  const cwd = scratchFolder({ "m.mtx": arrow(40_000) });
  const refused = runCli(["decompose", "m.mtx"], { cwd });
  expect(refused).toMatchObject({ status: 2, stdout: "" });
  expect(refused.stderr).toContain("try --coverage 0.5:");
  const child = spawn(process.execPath, [cli, "decompose", "m.mtx", "--max-terms", "99999"], {
    cwd,
  });
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});
