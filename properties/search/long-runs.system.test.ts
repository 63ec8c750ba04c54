import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, root, runCli, scratchFolder } from "../cli/run-cli.js";
import { freePort, start, startRedis, until } from "../jobs/processes.js";
import { corpus } from "./corpus.js";

const startCli = (...args) => start(process.execPath, [cli, ...args]);

const family = ["search", "family", "--order", "6", "--attempts", "10", "--seed", "3", "--json"];
let alone;
const withOneWorker = () => (alone ??= runCli([...family, "--workers", "1"]).json());

test.each(["SIGKILL", "SIGINT"])(
  "after %s a search resumes, on other workers, to the same result",
  async (signal) => {
    const path = join(scratchFolder(), "run.json");
    const saved = () => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).results : {});
    const first = startCli(...family, "--workers", "1", "--checkpoint", path);
    await until(() => Object.values(saved()).filter(({ miss }) => miss).length >= 2);
    first.child.kill(signal);
    await first.ended;
    const before = saved();
    expect(Object.keys(before).length).toBeLessThan(10);
    if (signal === "SIGINT") expect(JSON.parse(first.stdout).found.note).toContain("stopped early");

    const second = runCli([...family, "--workers", "3", "--checkpoint", path]);
    expect(second.stderr).toContain(`holds ${Object.keys(before).length} results`);
    expect(second.json()).toEqual(withOneWorker());
    expect(saved()).toMatchObject(before);
  },
);

test("two workers serve a queue, and the job of one that is killed is done by the other", async () => {
  const { redis, port, queue } = await startRedis();
  const [doomed, survivor] = [1, 2].map(() =>
    startCli("worker", ...queue, "--workers", "1", "--json"),
  );
  await until(() => [doomed, survivor].every(({ stderr }) => stderr.includes("waiting for jobs")));

  const search = startCli(...family, ...queue);
  const [, key] = await until(() => /started (\S+)\n/.exec(doomed.stderr));
  doomed.child.kill("SIGKILL");
  expect(await search.ended).toEqual([0, null]);
  expect(doomed.stderr).not.toContain(`finished ${key}`);
  expect(survivor.stderr).toContain(`finished ${key}`);
  expect(JSON.parse(search.stdout)).toEqual(withOneWorker());

  const census = ["census", "--order", "4", "--max-sum", "5", "--json"];
  const queued = startCli(...census, ...queue);
  await queued.ended;
  expect(JSON.parse(queued.stdout)).toEqual(runCli(census).json());

  survivor.child.kill("SIGINT");
  expect(await survivor.ended).toEqual([0, null]);
  expect(JSON.parse(survivor.stdout)).toEqual({ jobs: 15 });

  redis.child.kill();
  await redis.ended;
  const refused = runCli(["worker", "--queue", `redis://user:hunter2@127.0.0.1:${port}`]);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(/^error: cannot use Redis at 127\.0\.0\.1:\d+: .*ECONNREFUSED/);
  expect(refused.stderr).not.toContain("hunter2");
});

test("Ctrl-C ends a search and a worker whose Redis has gone", { timeout: 90_000 }, async () => {
  const { redis, queue } = await startRedis();
  const worker = startCli("worker", ...queue, "--workers", "1", "--json");
  const search = startCli(...family, ...queue);
  await until(() => worker.stderr.match(/finished /g)?.length >= 3);
  redis.child.kill("SIGKILL");
  await until(() => [worker, search].every(({ stderr }) => stderr.includes("ECONNREFUSED")));

  for (const { child } of [search, worker]) child.kill("SIGINT");
  expect(await search.ended).toEqual([0, null]);
  expect(JSON.parse(search.stdout).found.note).toContain("stopped early");
  expect(await worker.ended).toEqual([0, null]);
  expect(JSON.parse(worker.stdout).jobs).toBeGreaterThanOrEqual(3);
});

test("without bullmq a queue is refused with the line that installs it", async () => {
  const folder = scratchFolder();
  for (const name of ["dist", "package.json"]) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  mkdirSync(join(folder, "node_modules"));
  for (const name of readdirSync(join(root, "node_modules")).filter((name) => name !== "bullmq")) {
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name));
  }
  const queue = `redis://127.0.0.1:${await freePort()}`;
  const worker = start(process.execPath, [
    join(folder, "dist/cli/main.js"),
    "worker",
    "--queue",
    queue,
  ]);
  expect(await worker.ended).toEqual([2, null]);
  expect(worker.stderr).toContain("npm install bullmq");
});

test("an external command gets a miss that check confirms", () => {
  const cwd = scratchFolder();
  const adapter = [process.execPath, join(root, "docs/adapters/adapter.mjs")];
  const found = runCli(["search", "--attempts", "1", "--out", ".", "--json", "--", ...adapter], {
    cwd,
  });
  expect(found.json().target).toBe("command");
  expect(found.json().matrix).toHaveLength(3);
  expect(runCli(["check", "."], { cwd }).stdout).toContain("confirmed");
  const crash = runCli(["search", "--", process.execPath, "-e", "process.exit(3)"]);
  expect(crash).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("birkhoff-check audit"),
  });
});

const quickToFind = corpus.filter(({ name }) =>
  /^(greedy|birkhoff)-\w+-order-[34]\.json$/.test(name),
);

test.each(quickToFind)("$name is found and proved again by its command", ({ file }) => {
  const found = runCli([...file.found.command.split(" ").slice(1), "--json"]).json();
  expect([found.matrix, found.smallest]).toEqual([file.matrix, file.smallest]);
});
