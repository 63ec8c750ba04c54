import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../cli/run-cli.js";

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

test("the large lottery is drawn, and the small one is verified", () => {
  const { status, stdout, stderr } = bench("lotteries", "--runs", "1");
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/one draw +\d[^]*verify --as tight +\d/);
});
