import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { start, startRedis } from "../jobs/processes.js";
import { cli, runCli, scratchFolder } from "./run-cli.js";

const certificate = runCli(["optimum", "-", "--certificate", "-"], { input: "1,2\n2,1" }).stdout;

/** The matrix needs a repair, so that every command that reads it also writes a note to stderr. */
const files = {
  "m.csv": "0.333,0.666\n0.667,0.333",
  "wrong.json": "[[1,[1,2]]]",
  "good.json": certificate,
  "bad.json": certificate.replace('"lowerBound": 2', '"lowerBound": 3'),
  "first.mjs": "export default (rows) => [[1, [...rows.keys()]]];",
};

/** For each command, its arguments and its exit status. Where a command can fail, it does. */
const runs = {
  decompose: ["m.csv --out terms.csv --html page.html", 0],
  verify: ["m.csv wrong.json", 1],
  optimum: ["m.csv --certificate proof.json", 0],
  check: ["bad.json good.json good.json", 1],
  audit: ["--module first.mjs --max-order 2 --junit audit.xml --html audit.html", 1],
  search: ["greedy-some --order 3 --attempts 1 --workers 1 --out .", 0],
  census: ["--order 3 --max-sum 5 --workers 1 --checkpoint census.json", 0],
  worker: ["--workers 1 --time-limit 0", 0],
  reproduce: ["--no-table", 0],
  export: ["--coq m.csv wrong.json --out Wrong.v", 1],
  demo: ["", 0],
  draw: ["m.csv --seed 1 --count 50", 0],
  compare: ["m.csv --methods greedy,birkhoff --csv counts.csv", 0],
};

const commands = [...runCli(["--help"]).stdout.matchAll(/^ {2}([a-z]+) {2,}/gm)].map((m) => m[1]);

/** Runs a command, with the reading end of one stream closed before the command can write to it. */
async function outcome(args, closed?: "stdout" | "stderr") {
  const cwd = scratchFolder(files);
  const run = start(process.execPath, [cli, ...args], { cwd });
  if (closed) run.child[closed].destroy();
  const [status] = await run.ended;
  const written = readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), "utf8")]);
  // Progress depends on the clock, and notes and errors do not.
  const notes = run.stderr.split("\n").filter((line) => !/^\d+\/\d+ /.test(line));
  return { status, written, stdout: run.stdout, notes };
}

/** Another problem takes other paths through the commands that have `--problem`. */
const problemRuns = [
  ["decompose", "m.csv --problem assignment --out lottery.csv --html page.html", 0],
  ["verify", "m.csv wrong.json --problem demand", 1],
  ["draw", "m.csv --problem assignment --seed 1 --out winners.csv", 0],
];

test.for([...commands.map((command) => [command, ...runs[command]]), ...problemRuns])(
  "%s %s ends as it would have when stdout or stderr is closed",
  async ([command, words, status]) => {
    const queue = command === "worker" ? (await startRedis()).queue : [];
    const args = [command, ...words.split(" ").filter(Boolean), ...queue];
    const open = await outcome(args);
    expect(open.status, open.notes.join("\n")).toBe(status);
    expect(await outcome(args, "stdout")).toEqual({ ...open, stdout: "" });
    expect(await outcome(args, "stderr")).toEqual({ ...open, notes: [""] });
  },
);

test("a reader that leaves after one line does not cost the other stream", async () => {
  const cwd = scratchFolder(files);
  const script = '{ "$@" 2>&1 >out.txt; echo $? >status; } | head -n 1';
  const paths = [...Array(2000).fill("absent.json"), "good.json"];
  await start("sh", ["-c", script, "sh", process.execPath, cli, "check", ...paths], { cwd }).ended;
  expect(readFileSync(join(cwd, "status"), "utf8")).toBe("2\n");
  expect(readFileSync(join(cwd, "out.txt"), "utf8")).toContain("good.json");
});

test.runIf(existsSync("/dev/full"))(
  "a result that is lost on a full disk is an error",
  async () => {
    const cwd = scratchFolder(files);
    const args = [process.execPath, cli, "optimum", "m.csv", "--certificate", "proof.json"];
    const run = start("sh", ["-c", '"$@" >/dev/full', "sh", ...args], { cwd });
    expect(await run.ended).toEqual([2, null]);
    expect(run.stderr.match(/cannot write output/g)).toHaveLength(1);
    expect(existsSync(join(cwd, "proof.json"))).toBe(true);
  },
);
