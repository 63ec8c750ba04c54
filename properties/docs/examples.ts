/**
 * Runs the examples of a Markdown page, in order, in one scratch folder where the package is
 * installed and docs/examples/* and counterexamples/ lie.
 *
 * - An `sh` block must exit 0.
 * - A `console` block has `$ command` lines, each followed by its stdout. `…` stands for any text
 *   within a line or, alone on a line, for any lines.
 * - A `js` block is a whole module. One that imports vitest is run by vitest.
 * - A block with `skip` after its language is not run.
 */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cli, root } from "../cli/run-cli.js";

export const pages = [
  "README.md",
  ...fs.readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md") && fs.existsSync(join(root, path)));

const LANGUAGES = {
  sh: "sh",
  bash: "sh",
  shell: "sh",
  console: "console",
  js: "js",
  javascript: "js",
};

export function examplesIn(markdown) {
  return [...markdown.matchAll(/^( *)(`{3,})(\w*)(.*)\n([^]*?)^ *\2$/gm)]
    .filter(([, , , language, words]) => language in LANGUAGES && !/\bskip\b/.test(words))
    .map(({ 1: indent, 3: language, 5: code, index }) => ({
      language: LANGUAGES[language],
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, index).split("\n").length,
    }));
}

export const examplesOf = (page) => examplesIn(fs.readFileSync(join(root, page), "utf8"));

/** A project that has the package installed. Its `npx` and `npm` never go to a registry. */
export function makeProject() {
  const folder = fs.mkdtempSync(join(tmpdir(), "birkhoff-check-"));
  const copy = (from, to) =>
    fs.existsSync(join(root, from)) &&
    fs.cpSync(join(root, from), join(folder, to), { recursive: true });
  copy("docs/examples", ".");
  copy("counterexamples", "counterexamples");
  const bin = join(folder, "node_modules/.bin");
  fs.mkdirSync(bin, { recursive: true });
  fs.symlinkSync(root, join(folder, "node_modules/birkhoff-check"));
  for (const name of ["fast-check", "fraction.js", "vitest"]) {
    fs.symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
  }
  const scripts = {
    "birkhoff-check": `exec node "${cli}" "$@"`,
    vitest: `exec node "${join(root, "node_modules/vitest/vitest.mjs")}" "$@"`,
    npx: `exec "${bin}/$@"`,
    npm: `echo "an example that runs npm must be marked skip" >&2; exit 1`,
  };
  for (const [name, line] of Object.entries(scripts)) {
    fs.writeFileSync(join(bin, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  }
  fs.writeFileSync(join(folder, "package.json"), `{ "type": "module" }`);
  return folder;
}

function shell(script, folder) {
  const PATH = [join(folder, "node_modules/.bin"), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH };
  return spawnSync("bash", ["-c", script], {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 100_000,
  });
}

/** The output that a page shows, as a pattern for the real one. */
function pattern(shown) {
  const lines = shown.map((line) => {
    if (line.trim() === "…") return "(?:.*\\n)*?";
    const literal = line.trimEnd().replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return `${literal.replaceAll("…", ".*")} *\\n`;
  });
  return new RegExp(`^${lines.join("")}\\s*$`);
}

function runSession(code, folder) {
  const steps = code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, rest] = /^((?:.*\\\n)*.*)\n?([^]*)/.exec(part);
      return { command, shown: rest.trim() ? rest.trimEnd().split("\n") : [] };
    });
  expect(steps, "a console block needs a line that starts with $").not.toEqual([]);
  // One shell runs them all, so that `cd` and `$?` work. Each status follows its output.
  const script = steps.map(({ command }) => `${command}\ns=$?; printf '\\0%s\\0' $s; (exit $s)`);
  const { stdout, stderr } = shell(script.join("\n"), folder);
  const parts = stdout.split("\0");
  steps.forEach(({ command, shown }, index) => {
    const [output, status] = parts.slice(2 * index);
    const context = `$ ${command}\n${stderr}`;
    if (!pattern(shown).test(`${output}\n`)) expect(output, context).toBe(`${shown.join("\n")}\n`);
    // A command may fail where the page shows how.
    if (shown.every((line) => line.trim() === "…")) expect(status, context).toBe("0");
  });
}

export function runExample({ language, code }, folder) {
  if (language === "console") return runSession(code, folder);
  let script = `set -e\n${code}`;
  if (language === "js") {
    const isTest = /from "(birkhoff-check\/)?vitest"/.test(code);
    const file = isTest ? "example.test.js" : "example.js";
    fs.writeFileSync(join(folder, file), code);
    script = isTest ? `vitest run ${file}` : `node ${file}`;
  }
  const { status, stdout, stderr } = shell(script, folder);
  expect(status, `${code}\n${stdout}\n${stderr}`).toBe(0);
}

/** Declares a test for each example. */
export function describePage(page, examples) {
  if (examples.length === 0) return;
  describe(page, () => {
    let folder;
    beforeAll(() => void (folder = makeProject()));
    afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
    for (const example of examples) {
      test(`the ${example.language} block at line ${example.line}`, () =>
        runExample(example, folder));
    }
  });
}
