import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { auditCommand } from "../../src/audit/node/audit-command.js";
import { readReplyLine, requestLine } from "../../src/subjects/protocol.js";
import { parseExact } from "../../src/core/exact.js";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { balancedMatrix, toRows } from "../../src/matrix/balanced-matrix.js";
import { cli, scratchFolder } from "../cli/run-cli.js";
import { quarters, right } from "./ask.js";

const REPLY = '{"id":1,"terms":[{"coefficient":1,"permutation":[0]}]}';

/** Audits a shell script on the matrix of order 1. `$0` is the right reply. */
const auditScript = (script, options = {}) =>
  auditCommand(["sh", "-c", script, REPLY], { matrix: [[1]], timeout: 60, ...options });

const one = toRows(balancedMatrix([[1]]));

test("a request is as the protocol says, and every number in its matrix is a float", () => {
  expect(requestLine(1, quarters)).toBe(
    '{"id":1,"matrix":[[0.25,0.75],[0.75,0.25]],"exact":[["1/4","3/4"],["3/4","1/4"]],"integers":[["1","3"],["3","1"]]}\n',
  );
  const rows = [["1", "0", "-2", "1e-7", "1e21"].map(parseExact)];
  expect(requestLine(2, rows, { problem: "demand", draws: 5 })).toMatch(
    /"matrix":\[\[1\.0,0\.0,-2\.0,1e-7,1e\+21\]\].*,"problem":"demand","draws":5\}\n$/,
  );
});

test("a reply may count in integers, call the matrix unsupported, or hold draws", () => {
  const read = (fields, task) =>
    readReplyLine(JSON.stringify({ id: 1, ...fields }), 1, quarters, task);
  const terms = [["1", [0, 1]], ["3", [1, 0]]]; // prettier-ignore
  expect(termsToJson(read({ units: "integers", terms }).answer.terms)).toEqual(right);
  expect(read({ units: "percent", terms }).faults[0].law).toBe("malformed-reply");
  expect(read({ unsupported: "too large" })).toEqual({ unsupported: "too large", faults: [] });
  expect(read({ unsupported: "", error: "", terms }).answer.terms).toHaveLength(2);
  const draws = [{ permutation: [1, 0] }];
  expect(read({ draws }, { draws: 1 }).answer.terms).toMatchObject(draws);
  expect(read({ draws }, { draws: 2 }).faults[0].message).toMatch(/for 2 draws.*has 1/);
});

test.for([
  ["ModuleNotFoundError(\"No module named 'networkx'\")", "crash"],
  ["Error [ERR_MODULE_NOT_FOUND]: Cannot find package 'munkres'", "crash"],
  ["ValueError('the matrix is not square')", "error"],
])("the error %s counts under %s", ([error, law]) => {
  expect(readReplyLine(JSON.stringify({ id: 1, error }), 1, one).faults[0].law).toBe(law);
});

test.for([
  ["{'id': 1, 'terms': []}", /Python dict/],
  ["{", /pretty-printing/],
  ['{"id":1,"terms":[{"coefficient":NaN,"permutation":[0]}]}', /NaN/],
  [`working...${REPLY}`, /Log text/],
  ['[{"coefficient":1,"permutation":[0]}]', /Wrap the terms/],
  ['{"id":0,"terms":[]}', /two replies/],
  ['{"terms":[]}', /copy its "id"/],
])("the line %s is malformed, and says why", ([line, cause]) => {
  const [fault] = readReplyLine(line, 1, one).faults;
  expect(fault.law).toBe("malformed-reply");
  expect(fault.cause).toMatch(cause);
});

test("logs are stray, and an unused field may be null", () => {
  for (const line of ["step 1", "3", "[0, 1]", '{"level":"info"}', "{0: 1, 1: 0}"]) {
    expect(readReplyLine(line, 1, one)).toBe("stray");
  }
  expect(readReplyLine('{"id":1,"terms":[],"error":null}', 1, one).faults).toEqual([]);
  expect(readReplyLine('{"id":1,"terms":null,"error":"no"}', 1, one).faults[0].law).toBe("error");
});

describe.concurrent("a process", () => {
  test("may write blank lines, CRLF and anything to stderr", async ({ expect }) => {
    const report = await auditScript('read x; echo log >&2; printf "\\n%s\\r\\n" "$0"');
    expect(report.failures).toEqual([]);
  });

  test("that logs to stdout is told so, and its answer is still judged", async ({ expect }) => {
    const report = await auditScript('echo loading; read x; echo "$0"');
    expect(report.failures).toMatchObject([
      { law: "stray-output", cause: expect.stringMatching(/stderr/) },
    ]);
    expect(report.failures[0].message).toContain("loading");
    expect(report.laws.find(({ law }) => law === "reconstruction").passed).toBe(1);
  });

  test.for([
    ['while read x; do :; done; echo "$0"', "hang", /never flushed/],
    ['read x; printf %s "$0"; read y', "hang", /line end/],
    ["read x; echo 0 1; read y", "hang", /not a reply/],
    ["sleep 600", "hang", /never end/],
    ["read x", "crash", /line after line/],
    ["echo oops >&2; exit 3", "crash", /exited with 3.*oops/],
    ["sleep 600 & kill -s SEGV $$", "crash", /SIGSEGV/],
    ["yes", "flood", /lines/],
    ["cat /dev/zero", "flood", /MiB/],
    ["cat /dev/zero >&2", "flood", /MiB/],
  ])("that runs `%s` has a %s", async ([script, law, words], { expect }) => {
    const { failures } = await auditScript(script, law === "hang" ? { timeout: 0.7 } : {});
    expect(failures[0].law).toBe(law);
    expect([failures[0].message, failures[0].cause, failures[0].stderr].join()).toMatch(words);
  });

  test("that crashes on an invalid matrix has not refused it", async ({ expect }) => {
    const { failures } = await auditScript("exit 1", { matrix: [[-1]], strictInput: true });
    expect(failures).toMatchObject([{ law: "invalid-input", matrix: [["-1"]] }]);
  });

  test("that cannot be started is bad input", async ({ expect }) => {
    await expect(auditCommand(["./no-such-adapter"])).rejects.toThrow(/cannot start.*no such file/);
  });
});

describe("no process outlives the audit", () => {
  /** A command that meets a request with a child, writes both ids to a file, and ignores the rest. */
  function family(start = "") {
    const file = join(scratchFolder(), "ids");
    const script = `trap '' INT TERM HUP; read request; ${start} sleep 600 & echo $$ $! > "$0"; wait`;
    const ids = () =>
      readFileSync(file, "utf8")
        .match(/^(\d+) (\d+)\n/)
        .slice(1)
        .map(Number);
    return { command: ["sh", "-c", script, file], ids };
  }

  function alive(id) {
    try {
      process.kill(id, 0);
      // An orphan that has ended stays listed until it is reaped, which a container may not do.
      return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${id}/stat`, "utf8"));
    } catch {
      return false;
    }
  }

  const allEnd = (ids) => vi.waitFor(() => expect(ids.filter(alive)).toEqual([]), 20_000);

  test.for(process.platform === "linux" ? ["", "setsid"] : [""])(
    "after a hang %s",
    async (start) => {
      const { command, ids } = family(start);
      await auditCommand(command, { matrix: [[1]], timeout: 0.3 });
      await allEnd(ids());
    },
  );

  test.for(["SIGINT", "SIGTERM", "SIGKILL"])("after %s", async (signal) => {
    const { command, ids } = family();
    const args = [cli, "audit", "--cases", "0", "--timeout", "100", "--", ...command];
    const auditor = spawn(process.execPath, args, { stdio: "ignore" });
    onTestFinished(() => auditor.kill());
    const started = await vi.waitFor(ids, 60_000);
    expect(started.every(alive)).toBe(true);
    auditor.kill(signal);
    expect(await once(auditor, "exit")).toEqual([null, signal]);
    await allEnd(started);
  });
});
