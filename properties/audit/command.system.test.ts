import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { DOMParser } from "linkedom";
import { expect, test } from "vitest";
import { shellCommand } from "../../src/subjects/shell-command.js";
import { root, runCli, scratchFolder } from "../cli/run-cli.js";
import { served } from "./audit-implementation.js";

const small = ["--cases", "3", "--max-order", "3"];

test("the Node adapter passes", () => {
  const adapter = [process.execPath, join(root, "docs/adapters/adapter.mjs")];
  const run = runCli(["audit", ...small, "--as", "family", "--strict-input", "--", ...adapter]);
  expect(run.stdout).toMatch(/seed 1.*invalid-input +\d+ +0 +0.*Passed: no law was violated/s);
  expect(run.status).toBe(0);
});

test.for([
  ["transposed", ["--as", "greedy", "--tolerance", "1e-10"]],
  ["accepts-negative-entries", ["--strict-input"]],
])("the replay command of %s replays, whatever its arguments", ([name, flags]) => {
  const awkward = ["a b", "it's", "$(exit 1); `x` *", "", "two\nlines", "\u001b[31m", "--json"];
  const run = runCli(["audit", "--json", ...small, ...flags, "--", ...served(name), ...awkward]);
  const [failure] = run.json().failures;
  expect(run.status).toBe(1);
  const again = spawnSync("sh", ["-c", failure.replay], { encoding: "utf8", cwd: scratchFolder() });
  expect(again.status).toBe(1);
  expect(again.stdout).toContain("1 case up to order");
  expect(again.stdout).toContain(`Replay: ${failure.replay}`);
});

test("a shell splits a quoted command into its words", () => {
  const character = fc.constantFrom(..."ab '\"\\$`!*~#=;&|<>()%\n\t\r\u001b\u202eé");
  const words = fc.sample(fc.string({ unit: character }), 300);
  const line = shellCommand(["printf", "%s\\0", ...words]);
  expect(line).not.toMatch(/[\r\u202e]/);
  expect(execFileSync("sh", ["-c", line], { encoding: "utf8" })).toBe(`${words.join("\0")}\0`);
});

test("a library's text stays text on the terminal, in JUnit XML and in the page", () => {
  const cwd = scratchFolder();
  const reply = JSON.stringify({ id: 1, error: '<b a="1">&\u001b[2J\u0000\uffff' });
  const library = ["sh", "-c", 'read x; printf "%s\\n" "$0"', reply];
  const flags = ["--matrix", "[[1]]", "--junit", "audit.xml", "--html", "audit.html"];
  const run = runCli(["audit", ...flags, "--", ...library], { cwd });
  const [xml, page] = ["audit.xml", "audit.html"].map((file) =>
    readFileSync(join(cwd, file), "utf8"),
  );
  expect(run.status).toBe(1);
  for (const text of [run.stdout, xml]) expect(text).not.toMatch(/[^\P{Cc}\n]/u);
  for (const text of [xml, page]) expect(text).not.toContain("<b a=");
  expect(xml).not.toContain("\uffff");

  const suite = new DOMParser().parseFromString(xml, "text/xml").querySelector("testsuite");
  const count = (tag) => String(suite.querySelectorAll(tag).length);
  expect(suite.getAttribute("tests")).toBe(count("testcase"));
  expect(suite.getAttribute("failures")).toBe("1");
  expect(suite.getAttribute("skipped")).toBe(count("skipped"));
  expect(suite.querySelector('[name="error"] failure').textContent).toContain('<b a="1">&');
  expect(suite.querySelector('[name="reconstruction"] skipped')).not.toBeNull();
});

const supportsNothing = `i=0; while read x; do i=$((i+1)); echo "{\\"id\\":$i,\\"unsupported\\":\\"no\\"}"; done`;

test.for([
  ["of a library that supports nothing", ["--json", "--", "sh", "-c", supportsNothing]],
  ["that is cut short", ["--time-limit", "0.000001", "--", ...served("float-greedy")]],
])("an audit %s exits with 3, and its files say why", ([, args]) => {
  const folder = scratchFolder();
  const [junit, html] = ["audit.xml", "audit.html"].map((name) => join(folder, name));
  const run = runCli(["audit", ...small, "--junit", junit, "--html", html, ...args]);
  expect(run.status).toBe(3);
  expect(run.stdout).toMatch(/^INCONCLUSIVE|"verdict": ?"inconclusive"/m);
  expect(readFileSync(junit, "utf8")).toContain('<error type="inconclusive"');
  expect(readFileSync(html, "utf8")).toContain("The audit is inconclusive");
});

test.for([
  [["--min-entry", "2", "--", "cat"], /from 0 to 1/],
  [[], /name the code to test/],
  [["--", "./no-such-adapter"], /^error: cannot start/],
  [["--matrix", "[[1,2],[2,2]]", "--", "cat"], /not balanced/],
  [["--timeout", "0", "--", "cat"], /above 0/],
])("audit %j is bad usage", ([args, message]) => {
  const { status, stdout, stderr } = runCli(["audit", ...args]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});
