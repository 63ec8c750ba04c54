import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../cli/run-cli.js";

const bench = (...args) =>
  spawnSync("npm", ["run", "--silent", "bench", "--", ...args], { cwd: root, encoding: "utf8" });

test("the SciPy baseline is a true Greedy, and a peer gets a row", () => {
  const { status, stdout } = bench("speed", "--runs", "1", "--peer", "/bin/cat");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^verify --as greedy, of SciPy baseline .*×$/m);
  expect(stdout).toMatch(/^cat .*×$/m);
});

test("a peer that fails ends the run", () => {
  const args = ["--runs", "1", "--python", "/bin/false", "--peer", "/bin/false"];
  const { status, stderr } = bench("speed", ...args);
  expect(status).toBe(1);
  expect(stderr).toContain("error: /bin/false exited with 1");
});

test.each([
  [5, /^dense +3 +5 +5 +4 +0.80 +1 +0 /m],
  [3, /^dense +3 +3 +5 +4 +1.33 +0 +1 /m],
])("four terms are scored against a published %i", (published, row) => {
  const entries = [1, 2, 4, 2, 3, 2, 4, 2, 1];
  const folder = scratchFolder({
    "best-known.csv": `id,n,kind,best_known\nsample,3,dense,${published}\n`,
    "qbench_03_dense.json": JSON.stringify({
      1: { id: "sample", n: 3, scale: 7, scaled_doubly_stochastic_matrix: entries },
    }),
  });
  expect(bench("qoblib", "--qoblib", folder, "--time-limit", "1").stdout).toMatch(row);
});
