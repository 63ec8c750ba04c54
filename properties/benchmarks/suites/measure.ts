import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { devNull } from "node:os";
import { fileURLToPath } from "node:url";

/** A whole process to measure, and the files that stand in for its streams. */
export interface Job {
  readonly command: readonly string[];
  readonly stdin?: string;
  readonly stdout?: string;
}

/** Seconds on the clock, CPU seconds of all threads, and peak resident memory if it was asked. */
export interface Usage {
  readonly wall: number;
  readonly cpu: number;
  readonly megabytes: number;
}

const CLI = fileURLToPath(new URL("../../../dist/cli/main.js", import.meta.url));

/** A Node option under which a process reports its peak memory as it exits. */
export const REPORT_MEMORY =
  '--import=data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS,"kB"))';

/** The built command with its arguments, as users run it. */
export function ourCommand(args: string[], nodeOptions: string[] = []): string[] {
  if (!existsSync(CLI)) throw new Error("dist/ is missing: run `npm run build` first");
  return [process.execPath, ...nodeOptions, CLI, ...args];
}

/** A process that takes longer than this many seconds is run only once. */
const LONG_RUN = 20;

/** Runs the jobs in turn, `runs` times over, so that all meet the same load. Gives the medians. */
export function measure(jobs: readonly Job[], runs: number): Usage[] {
  const first = jobs.map(runOnce);
  const again = () => jobs.map((job, at) => (first[at].wall > LONG_RUN ? first[at] : runOnce(job)));
  const rounds = [first, ...Array.from({ length: runs - 1 }, again)];
  return jobs.map((_, job) => {
    const median = (figure: keyof Usage) =>
      rounds.map((round) => round[job][figure]).sort((a, b) => a - b)[runs >> 1];
    return { wall: median("wall"), cpu: median("cpu"), megabytes: median("megabytes") };
  });
}

/** Node can't read a child's CPU time, so Bash's `time` does. */
function runOnce({ command, stdin = devNull, stdout = devNull }: Job): Usage {
  const files = [openSync(stdin, "r"), openSync(stdout, "w")];
  const { status, stderr, error } = spawnSync("bash", ["-c", 'time "$@"', "bash", ...command], {
    stdio: [...files, "pipe"],
    encoding: "utf8",
    // A bare environment, as settings such as NODE_OPTIONS would charge one side only.
    env: { PATH: process.env.PATH, TIMEFORMAT: "\n%R %U %S" },
  });
  files.forEach((file) => closeSync(file));
  if (error) throw error;
  const lines = stderr.trimEnd().split("\n");
  const [wall, user, system] = lines.splice(-1)[0].split(" ").map(Number);
  if (status !== 0) {
    throw new Error(`${command.join(" ")} exited with ${status}\n${lines.join("\n").trim()}`);
  }
  return {
    wall,
    cpu: user + system,
    megabytes: Number(/^peak (\d+) kB/m.exec(stderr)?.[1]) / 1024,
  };
}

/** How many terms a file of `decompose --json` holds. */
export function termsIn(path: string): number {
  return readFileSync(path, "latin1").split('"coefficient"').length - 1;
}

/** Calls a function in this process, and gives its CPU seconds. */
export function timed<T>(compute: () => T): { result: T; cpu: number } {
  const before = process.cpuUsage();
  const result = compute();
  const { user, system } = process.cpuUsage(before);
  return { result, cpu: (user + system) / 1e6 };
}
