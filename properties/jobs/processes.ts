import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished, vi } from "vitest";
import { scratchFolder } from "../cli/run-cli.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 240_000, interval: 10 });

/** Starts a program that ends with the test at the latest, and gathers its output. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, options);
  const run = { child, stdout: "", stderr: "", ended: once(child, "close") };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (run[name] += text));
  onTestFinished(() => void child.kill("SIGKILL"));
  return run;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A Redis on loopback that saves nothing, and the flags that name it. */
export async function startRedis(wanted?: number) {
  const port = wanted ?? (await freePort());
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--appendonly", "no"];
  const redis = start("redis-server", flags, { cwd: scratchFolder() });
  await until(() => redis.stdout.includes("Ready to accept") || redis.child.exitCode !== null);
  if (redis.child.exitCode !== null) throw new Error(`Redis did not start:\n${redis.stdout}`);
  return { redis, port, queue: ["--queue", `redis://127.0.0.1:${port}`] };
}
