import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { cli, root } from "../cli/run-cli.js";

const script = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
const hooks = script(`
  import { writeSync } from "node:fs";
  export function load(url, context, next) {
    writeSync(2, url + "\\n");
    return next(url, context);
  }`);
const logImports = script(
  `import { register } from "node:module"; register(${JSON.stringify(hooks)});`,
);

/** The packages that a run of Node imports. */
function packagesOf(args, input = "") {
  const options = { input, encoding: "utf8" };
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", logImports, ...args],
    options,
  );
  expect(status, stderr).toBe(0);
  return [...new Set(stderr.match(/(?<=node_modules\/)[^/]+/g))].sort();
}

test("--help loads only the parser of flags", () => {
  expect(packagesOf([cli, "--help"])).toEqual(["commander"]);
});

test("decompose loads no reader's package that its file does not need", () => {
  const market = "%%MatrixMarket matrix coordinate integer general\n1 1 1\n1 1 1";
  expect(packagesOf([cli, "decompose", "-", "--json"], market)).toEqual([
    "commander",
    "fastest-levenshtein",
    "fraction.js",
  ]);
  expect(packagesOf([cli, "decompose", "-", "--json"], '"1"')).toContain("csv-parse");
});

test("importing the library loads nothing heavy or optional", () => {
  const library = pathToFileURL(join(root, "dist/index.js"));
  const packages = packagesOf(["--input-type=module", "--eval", `import "${library}";`]);
  expect(packages).toContain("fraction.js");
  for (const heavy of ["highs", "bullmq", "piscina", "vitest", "csv-parse", "fflate"]) {
    expect(packages).not.toContain(heavy);
  }
});
