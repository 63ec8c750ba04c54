/**
 * Runs the tests for Stryker, all in one process. Stryker's own plugin for vitest starts a thread
 * and loads every module again for each fault, which takes far longer than these tests do. Here
 * each test file is bundled and compiled once, and is evaluated afresh for each fault, so no state
 * is carried from one to the next. The tests may use `vi.spyOn` on objects, but not on modules.
 */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isModuleNamespaceObject } from "node:util/types";
import { compileFunction } from "node:vm";
import { startTests } from "@vitest/runner";
import { getFullName, getTests } from "@vitest/runner/utils";
import { build } from "esbuild";
import * as vitest from "vitest";

/** For each folder of the source, the quick tests that a fault in it must get past. */
const TESTS = {
  "src/laws/": /^(laws\/|proved\/(agreement|verify))/,
  "src/checkers/": /^checkers\//,
};

const CONFIG = {
  root: ".",
  setupFiles: [],
  sequence: { hooks: "stack", setupFiles: "list" },
  maxConcurrency: 1,
  testTimeout: 0,
  hookTimeout: 0,
  tags: [],
};

/** Stryker's numbers for the status of a test. */
const STATUS = { pass: 0, fail: 1, skip: 2 };

const require = createRequire(import.meta.url);

/** Gives a bundle a package. Of one that is only an ES module, it gets the default export. */
function load(name) {
  if (name === "vitest") return vitest;
  const loaded = require(name);
  return isModuleNamespaceObject(loaded) ? (loaded.default ?? loaded) : loaded;
}

/** What the altered source reads to know its fault, and where it records what the tests reach. */
const stryker = (globalThis.__stryker__ ??= {});

class Runner {
  /** Each test file with its compiled code. The one that last caught a fault comes first. */
  files = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    // One failure is enough, so there is no use in shrinking it.
    load("fast-check").configureGlobal({ seed: Number(process.env.SEED ?? 1), endOnFailure: true });
    const names = readdirSync("properties", { recursive: true });
    for (const name of names.filter((name) => /(?<!\.system)\.test\.ts$/.test(name))) {
      const folder = Object.keys(TESTS).find((key) => TESTS[key].test(name));
      const path = join("properties", name);
      if (folder) this.files.push({ folder, path, evaluate: await compiled(path) });
    }
  }

  async dryRun() {
    const tests = [];
    for (const file of this.files) tests.push(...(await run(file, { record: true })));
    return { status: "complete", tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    const isWanted = ({ folder, path }) =>
      activeMutant.fileName.includes(folder) &&
      (testFilter?.some((id) => id.startsWith(path)) ?? true);
    let nrOfTests = 0;
    for (const file of this.files.filter(isWanted)) {
      const tests = await run(file, { only: testFilter });
      if (stryker.hitCount > hitLimit) return { status: "timeout", reason: "an endless loop" };
      nrOfTests += tests.filter(({ status }) => status !== STATUS.skip).length;
      const failed = tests.find(({ status }) => status === STATUS.fail);
      if (!failed) continue;
      this.files = [file, ...this.files.filter((other) => other !== file)];
      const { id, failureMessage } = failed;
      return { status: "killed", killedBy: [id], failureMessage, nrOfTests };
    }
    return { status: "survived", nrOfTests };
  }
}

/** A test file and all the source that it imports, as one function. */
async function compiled(path) {
  const ownUrl = (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, (file) => {
      const url = JSON.stringify(pathToFileURL(file.path));
      const contents = readFileSync(file.path, "utf8").replaceAll("import.meta.url", url);
      return { contents, loader: "ts" };
    });
  const { outputFiles } = await build({
    entryPoints: [resolve(path)],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "cjs",
    write: false,
    plugins: [{ name: "own-url", setup: ownUrl }],
  });
  return compileFunction(outputFiles[0].text, ["require"], { filename: path });
}

/** Runs the tests of a file, or `only` some of them, up to the first that fails. */
async function run({ path, evaluate }, { only, record }) {
  let hasFailed = false;
  const [file] = await startTests([path], {
    config: CONFIG,
    importFile: () => evaluate(load),
    onBeforeRunTask(test) {
      if (hasFailed || only?.includes(getFullName(test)) === false) test.mode = "skip";
      if (record) stryker.currentTestId = getFullName(test);
    },
    onAfterRunTask(test) {
      hasFailed ||= test.result.state === "fail";
      stryker.currentTestId = undefined;
    },
  });
  const tests = getTests(file);
  // A file that fails while it loads has no failed test, and then stands for one itself.
  if (file.result.state === "fail" && !hasFailed) tests.push(file);
  return tests.map((test) => ({
    id: getFullName(test),
    name: getFullName(test),
    fileName: resolve(path),
    status: STATUS[test.result?.state] ?? STATUS.skip,
    failureMessage: test.result?.errors?.[0].message,
    timeSpentMs: test.result?.duration ?? 0,
  }));
}

export const strykerPlugins = [{ kind: "TestRunner", name: "bundled", injectableClass: Runner }];
