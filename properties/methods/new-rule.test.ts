import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { root } from "../cli/run-cli.js";

// This follows the recipe of docs/architecture.md, on a copy of the built package.
const copy = mkdtempSync(join(tmpdir(), "new-rule-"));
afterAll(() => rmSync(copy, { recursive: true }));
for (const part of ["dist", "package.json"]) {
  cpSync(join(root, part), join(copy, part), { recursive: true });
}
// The build would make these again.
rmSync(join(copy, "dist/bundles"), { recursive: true });
symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
writeFileSync(
  join(copy, "dist/methods/largest.js"),
  `import { largest } from "../core/exact.js";
  import { allPermutations } from "../matching/all-permutations.js";
  import { defineMethod } from "./define-method.js";
  import { holds } from "./reference/tie-breaks.js";

  export const largestMethod = defineMethod({
    name: "largest",
    title: "the rule of the largest entry",
    summary: "cover a largest entry at each step",
    *allowed(residual) {
      const isLargest = holds(residual, largest(residual.multiples));
      for (const permutation of allPermutations(residual)) {
        if (permutation.some((column, row) => isLargest(row, column))) yield permutation;
      }
    },
  });`,
);
const list = join(copy, "dist/methods/methods.js");
writeFileSync(
  list,
  `import { largestMethod } from "./largest.js";
  ${readFileSync(list, "utf8").replace("methods = [", "methods = [largestMethod, ")}`,
);

function command(words, input = "") {
  const args = [join(copy, "dist/cli/main.js"), ...words.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input,
    cwd: copy,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

test("a new rule decomposes", () => {
  const { terms } = JSON.parse(command("decompose - --method largest --json", "1 2\n2 1"));
  expect(terms.map(({ coefficient }) => coefficient)).toEqual(["2", "1"]);
});

test("a new rule is counted and searched, and its file claims only what is checked", () => {
  const { rows } = JSON.parse(command("census --order 3 --max-sum 6 --workers 1 --json"));
  const first = rows.find((row) => row.misses["largest-some"] > 0);
  const miss = JSON.parse(command("search largest-some --attempts 1 --workers 1 --json --out ."));
  expect(miss).toMatchObject({
    target: "rule",
    searched: "largest-some",
    matrix: first.sparsest["largest-some"],
    smallest: { status: "proved" },
  });
  expect(command("check largest-some-order-3.json")).toContain("the rule's run has");
});
