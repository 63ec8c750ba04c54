import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { pairsOf } from "../../src/formats/terms/given-term.js";
import { balancedMatrix, tabulate, toRows } from "../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { pythonSubject } from "../../src/subjects/node/library-subjects.js";
import { cli, root, runCli, scratchFolder } from "../cli/run-cli.js";
import { ask, right } from "./ask.js";

/** Debian's own interpreter is the one that has Debian's NumPy. */
const python = ["/usr/bin/python3", "python3"].find(
  (name) => spawnSync(name, ["-c", "import numpy, scipy, pytest"]).status === 0,
);

beforeEach(() => void vi.stubEnv("PYTHON", python));
afterEach(() => void vi.unstubAllEnvs());

function library(body, input = undefined, head = "") {
  const source = `import numpy as np\n${head}\ndef f(A):\n${body.replace(/^/gm, "    ")}\n`;
  return pythonSubject(`${join(scratchFolder({ "mine.py": source }), "mine.py")}:f`, input);
}

test.for([
  [
    "return [(A[0, 0], np.eye(2)), (A[0, 1], 1 - np.eye(2))]",
    /^\(weight, term\) pairs, .*0\/1 matrix/,
  ],
  [
    "return np.array([np.eye(2), 1 - np.eye(2)], dtype=bool), A[0].astype('float32')",
    /^a list of terms and a list of weights/,
  ],
  ["return A[0], np.array([[0, 1], [1, 0]])", /each row's column/],
  ["return {(0, 1): A[0, 0], (1, 0): A[0, 1]}", /^a dict of \(term, weight\)/],
  ["return zip(A[0], [{1: 1, 0: 0}, {1: 0, 0: 1}])", /a dict from rows to columns/],
  [
    "return zip(A[0], [np.nonzero(np.eye(2)), np.nonzero(1 - np.eye(2))])",
    /a list of rows and a list of columns/,
  ],
  [
    "from scipy.sparse import csr_matrix as S\nreturn A[0], [S(np.eye(2)), S(1 - np.eye(2))]",
    /0\/1 matrix/,
  ],
  ["p = [0, 1]\nyield p, A[0, 0]\np.reverse()\nyield p, A[0, 1]", /^\(term, weight\) pairs/],
  [
    "import types\nreturn types.SimpleNamespace(weights=A[0], perms=[range(2), (1, 0)], error=0)",
    /"weights" and "perms"/,
  ],
])("`%s` is recognised", async ([body, form]) => {
  const { answer, faults } = await ask(library(body));
  expect(faults).toEqual([]);
  expect(termsToJson(answer.terms)).toEqual(right);
  expect(answer.form).toMatch(form);
});

test.for(["np.eye(12)[columns]", "np.matrix(np.eye(12)[columns])", "columns"])(
  "a large term, written as %s, keeps its rows and columns apart",
  async (term) => {
    const rows = toRows(balancedMatrix(tabulate(12, (i, j) => Number(j === (i + 1) % 12))));
    const { answer } = await ask(
      library(`columns = A.argmax(axis=1)\nreturn [(1, ${term})]`),
      {},
      rows,
    );
    expect(answer.terms[0].permutation).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0]);
  },
);

test.for([
  ["numbers", "A.dtype == float", true],
  ["lists", "type(A) is list and type(A[0][0]) is float", true],
  ["fractions", "A[0][0].denominator == 4", false],
  ["strings", "A[0][0] == '1/4'", false],
  ["integers", "A.dtype == 'int64' and A[0][1] == 3", false],
])("the input %s is as described", async ([input, check, floatingPoint]) => {
  const { answer } = await ask(library(`assert ${check}\nreturn A[0], [[0, 1], [1, 0]]`, input));
  expect([termsToJson(answer.terms), answer.floatingPoint]).toEqual([right, floatingPoint]);
});

test("without NumPy the function gets lists", async () => {
  const folder = scratchFolder({ "mine.py": "def f(A): return A[0] + [], [[0, 1], [1, 0]]" });
  execFileSync(python, ["-c", "import sys, venv; venv.create(sys.argv[1])", join(folder, "bare")]);
  vi.stubEnv("PYTHON", join(folder, "bare/bin/python"));
  const { answer } = await ask(pythonSubject(`${join(folder, "mine.py")}:f`));
  expect(termsToJson(answer.terms)).toEqual(right);
});

test("nothing that a library prints or reads disturbs the protocol", async () => {
  const noise = `import ctypes, os, sys\nprint("ready")\nos.system("echo '{}'; cat")\nsys.__stdout__.write("{")`;
  const body = `os.write(1, b'{"id":1,"error":"log"}\\n')\nctypes.CDLL(None).puts(b"C")\nreturn A[0], [[0, 1], [1, 0]]`;
  expect(await ask(library(body, undefined, noise))).toMatchObject({
    faults: [],
    answer: { terms: { length: 2 } },
  });
});

test("an error has the library's traceback, and advice on lists only if lists would do", async () => {
  const [fault] = (await ask(library("return A.wrong"))).faults;
  expect(fault).toMatchObject({ law: "error", cause: undefined });
  expect(fault.stderr).toMatch(
    /^Traceback.*\n.*mine\.py", line 4, in f\n +return A\.wrong\n.*AttributeError/s,
  );
  expect(fault.stderr).not.toContain("python_runner");
  const forLists = "return [(A[0].pop(), [1, 0]), (A[0].pop(), [0, 1])]";
  expect((await ask(library(forLists))).faults[0].cause).toContain("--input lists");
  expect((await ask(library(forLists, "lists"))).faults).toEqual([]);
});

test.for([
  ["raise NotImplementedError('too small')", { unsupported: "too small", faults: [] }],
  [
    "import a_package_that_is_gone",
    { faults: [{ law: "crash", message: expect.stringMatching(/imported/) }] },
  ],
  [
    "import ctypes\nctypes.string_at(0)",
    { faults: [{ law: "crash", stderr: expect.stringMatching(/mine\.py", line 5/) }] },
  ],
  ["while True: yield 1.0, [0, 1]", { faults: [{ law: "flood" }] }],
])("`%s` gets its own kind of reply", async ([body, reply]) => {
  expect(await ask(library(body))).toMatchObject(reply);
});

test("a sampler is called once for each draw, on a rectangular matrix too", async () => {
  const rows = toRows(balancedMatrix(tabulate(3, () => "1/3"))).slice(1);
  const sampler = library(
    "assert A[0, 0] > 0\nA[0, 0] = 0\nreturn np.array([[1, 0, 1], [0, 0, 0]])",
  );
  const { answer } = await ask(sampler, { problem: "assignment", draws: 2 }, rows);
  expect(answer.terms.map((term) => pairsOf(term).join(" "))).toEqual(["0,0 0,2", "0,0 0,2"]);
});

test.for([
  ["mine:f", /importing it failed:\nTraceback.*mine\.py", line 2.*AttributeError/s],
  ["absent.inner:f", /finds no module absent\. /],
  ["fine:g", /has no function g; it has f$/m],
  ["fine", /expected MODULE:FUNCTION/],
])("--python %s cannot be loaded, which is no verdict on the library", ([target, message]) => {
  const cwd = scratchFolder({ "mine.py": "import os\nos.gone", "fine.py": "def f(A): pass" });
  const { status, stdout, stderr } = runCli(["audit", "--python", target], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/refus/);
});

test.for([
  ["a correct library", "", 0, /1 passed/],
  ["a faulty one", "[1:]", 1, /reconstruction.*--python my_package:decompose/s],
])("the recipe for pytest judges %s", ([, cut, status, output]) => {
  const adapters = (name) => readFileSync(join(root, "docs/adapters", name), "utf8");
  const cwd = scratchFolder({
    "package.json": "{}",
    "adapter.py": adapters("adapter.py"),
    "my_package.py": `from adapter import example\ndef decompose(A): return list(example(A.tolist()))${cut}`,
    "test_birkhoff.py": adapters("test_birkhoff.py").replace(
      '"valid"',
      '"valid", "--max-order", "4"',
    ),
  });
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  const command = `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`;
  writeFileSync(join(cwd, "node_modules/.bin/birkhoff-check"), command, { mode: 0o755 });
  const run = spawnSync(python, ["-m", "pytest", "-q"], { cwd, encoding: "utf8" });
  expect(run.stdout).toMatch(output);
  expect(run.status).toBe(status);
});
