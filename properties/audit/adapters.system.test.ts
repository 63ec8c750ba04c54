import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { auditCommand } from "../../src/audit/node/audit-command.js";
import { root, scratchFolder } from "../cli/run-cli.js";

const adapter = (name) => join(root, "docs/adapters", name);
const strict = { as: "family", strictInput: true };

/** A copy of an adapter with one piece of its text replaced. */
function edited(name, before, after) {
  const text = readFileSync(adapter(name), "utf8");
  expect(text).toContain(before);
  return join(scratchFolder({ [name]: text.replace(before, after) }), name);
}

function compiled(source) {
  const program = join(scratchFolder(), "adapter");
  execFileSync("cc", ["-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", "-o", program, source]);
  return program;
}

test.for([
  ["Python", () => ["python3", adapter("adapter.py")]],
  ["Node", () => [process.execPath, adapter("adapter.mjs")]],
  ["C", () => [compiled(adapter("adapter.c"))]],
  ["R", () => ["Rscript", adapter("adapter.R")]],
])("the %s adapter passes a whole audit", async ([, command]) => {
  const report = await auditCommand(command(), strict);
  expect(report.failures).toEqual([]);
  expect(report.maxOrder).toBe(64);
});

test.for([
  [
    "Python",
    () => ["python3", edited("adapter.py", "    lines = ", "    print('log')\n    lines = ")],
  ],
  [
    "Node",
    () => [process.execPath, edited("adapter.mjs", "const terms", "console.log(1); const terms")],
  ],
  ["C", () => [compiled(edited("adapter.c", "int count = 0,", 'puts("log"); int count = 0,'))]],
  ["R", () => ["Rscript", edited("adapter.R", "  repeat {", '  print("log")\n  repeat {')]],
])("the %s adapter keeps a library's logs off stdout", async ([, command]) => {
  expect((await auditCommand(command(), { cases: 5, maxOrder: 4 })).failures).toEqual([]);
});

test("the Python adapter has Fractions judged exactly", async () => {
  const script = edited("adapter.py", "example(matrix)  #", "example(exact, dust=0)  #");
  const report = await auditCommand(["python3", script], { ...strict, tolerance: 0, maxOrder: 6 });
  expect(report.failures).toEqual([]);
});

test("a Python adapter that does not flush is told so", async () => {
  const script = edited("adapter.py", ", flush=True", "");
  const report = await auditCommand(["python3", script], { timeout: 1 });
  expect(report.failures).toMatchObject([{ law: "hang", matrix: [["1"]] }]);
  expect(report.failures[0].cause).toMatch(/never flushed/);
});

test("testLaws fails the test of a violated law and no other, and an inconclusive audit", () => {
  const path = (file) => JSON.stringify(join(root, file));
  const cwd = scratchFolder({
    "library.test.js": `
      import { describe } from "vitest";
      import { testLaws } from ${path("dist/audit/node/vitest.js")};
      import { faulty } from ${path("properties/audit/implementations/faulty.js")};
      import { peel } from ${path("properties/audit/implementations/peeling.js")};
      describe("transposed", () => testLaws(faulty.transposed.decompose, { maxOrder: 4 }));
      describe("cut short", () => testLaws(peel, { maxOrder: 4, timeLimit: 1e-6 }));
      describe("no support", () => testLaws(() => ({ unsupported: "no" }), { maxOrder: 4 }));`,
  });
  symlinkSync(join(root, "node_modules"), join(cwd, "node_modules"));
  const args = [join(root, "node_modules/vitest/vitest.mjs"), "run", "--reporter=json"];
  const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const tests = JSON.parse(stdout).testResults[0].assertionResults;
  const having = (suite, wanted) =>
    tests.filter(({ ancestorTitles, status }) => ancestorTitles[0] === suite && status === wanted);
  const failures = (suite) =>
    having(suite, "failed").map(({ title, failureMessages }) => `${title} ${failureMessages[0]}`);
  expect(having("transposed", "passed").length).toBeGreaterThan(10);
  expect(failures("transposed")).toEqual([
    expect.stringMatching(/^reconstruction:.*transposed.*order 3.*Replay: /s),
  ]);
  for (const suite of ["cut short", "no support"]) {
    expect(failures(suite)).toEqual([expect.stringMatching(/^verdict:.*INCONCLUSIVE/s)]);
    expect(having(suite, "passed")).toEqual([]);
  }
});
