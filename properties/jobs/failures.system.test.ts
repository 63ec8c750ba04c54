import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { threads } from "../../src/jobs/node/workers.js";
import { cli, root, runCli, scratchFolder } from "../cli/run-cli.js";
import { start, startRedis, until } from "./processes.js";

const startCli = (...args) => start(process.execPath, [cli, ...args]);
const census = ["census", "--order", "4", "--max-sum", "7", "--json"];

test("a census whose Redis restarts says so, hands its jobs out again, and gets the same rows", async () => {
  const { redis, port, queue } = await startRedis();
  const worker = startCli("worker", ...queue, "--workers", "1");
  await until(() => worker.stderr.includes("waiting for jobs"));
  const queued = startCli(...census, ...queue);
  // A worker that is held still finishes nothing, so the census has a job open when Redis goes.
  await until(() => worker.stderr.includes("started "));
  worker.child.kill("SIGSTOP");
  redis.child.kill("SIGKILL");
  await redis.ended;
  await until(() => queued.stderr.includes("ECONNREFUSED"));
  await startRedis(port);
  await until(() => /Redis has lost \d+ of the jobs/.test(queued.stderr));
  worker.child.kill("SIGCONT");

  expect(await queued.ended).toEqual([0, null]);
  expect(JSON.parse(queued.stdout)).toEqual(runCli(census).json());
});

/** Runs `jobs` jobs on as many threads, in a process that a shell starts after `setUp`. */
async function runPool(setUp, jobs, body) {
  const workers = JSON.stringify(pathToFileURL(join(root, "dist/jobs/node/workers.js")));
  const cwd = scratchFolder({
    "thread.mjs": `export default async (job) => { ${body} };`,
    "main.mjs": `
      const { threads } = await import(${workers});
      const pool = threads(${jobs}, import.meta.resolve("./thread.mjs"), console.error);
      const all = Promise.all(Array.from({ length: ${jobs} }, (_, index) => pool.run({ index })));
      console.log(await all.then(String, (error) => error.message));
      await pool.close();`,
  });
  const run = start("sh", ["-c", `${setUp} && exec "$0" main.mjs`, process.execPath], { cwd });
  expect(await run.ended).toEqual([0, null]);
  return run;
}

test("more threads than the limit on open files allows are cut down, and do every job", async () => {
  const { stdout, stderr } = await runPool("ulimit -n 64", 32, "return job.index;");
  expect(stdout.trim()).toBe([...Array(32).keys()].join());
  expect(stderr).toMatch(/^a thread failed .*going on with/);
});

test("a thread that runs out of memory gives an error that says how to give it more", async () => {
  const hoard = "for (const all = []; ; ) all.push(Array(1e4).fill(1));";
  const { stdout } = await runPool("export NODE_OPTIONS=--max-old-space-size=64", 1, hoard);
  expect(stdout).toMatch(/^a thread ran out of memory; .*--max-old-space-size/);
});

describe("a pool of threads", () => {
  function pool(count, body) {
    const source = `import * as fs from "node:fs"; export default (job) => { ${body} };`;
    const folder = scratchFolder({ "thread.mjs": source });
    const warnings = [];
    const entry = pathToFileURL(join(folder, "thread.mjs")).href;
    const workers = threads(count, entry, (text) => warnings.push(text));
    onTestFinished(() => workers.close());
    return { workers, warnings, folder };
  }

  test("runs a job again when its thread exits", async () => {
    const { workers, warnings, folder } = pool(
      2,
      "if (!fs.existsSync(job.file)) { fs.writeFileSync(job.file, ''); process.exit(1); } return { done: 1 };",
    );
    expect(await workers.run({ kind: "test", file: join(folder, "tried") })).toEqual({ done: 1 });
    expect(warnings).toEqual([expect.stringMatching(/exited.*going on with one/)]);
  });

  test("gives up with a clear error when every thread exits", async () => {
    await expect(pool(2, "process.exit(1);").workers.run({ kind: "test" })).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(/not even one thread/),
    });
  });

  test("passes a job's own error on, and keeps its size", async () => {
    const { workers, warnings } = pool(2, "throw new Error('a fault of the job');");
    await expect(workers.run({ kind: "test" })).rejects.toThrow("a fault of the job");
    expect(warnings).toEqual([]);
  });
});
