import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, scratchFolder } from "./run-cli.js";

test.each([
  "decompose input.v --html link.v",
  "optimum input.v --certificate link.v",
  "optimum input.v --lp input.v",
  "export --coq input.v --out input.v",
  "search greedy-some --from input.v --html input.v",
  "audit --junit input.v -- node input.v",
])("%s leaves its input alone", (line) => {
  const cwd = scratchFolder({ "input.v": "1,2\n2,1\n" });
  symlinkSync("input.v", join(cwd, "link.v"));
  const { status, stdout, stderr } = runCli(line.split(" "), { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: \w+\.v is the input; write to another file/);
  expect(readFileSync(join(cwd, "input.v"), "utf8")).toBe("1,2\n2,1\n");
});
