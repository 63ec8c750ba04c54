import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** A started command, and the means to end it with all that it started. */
export interface ProcessTree {
  readonly child: ChildProcessWithoutNullStreams;
  readonly kill: () => void;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const living = new Set<ProcessTree>();

/**
 * Starts a command in a process group of its own, which does not outlive this process. Its first
 * `pipes` descriptors are pipes to us.
 */
export function startTree([program, ...args]: readonly string[], pipes: number): ProcessTree {
  const grouped = process.platform !== "win32";
  // The watchdog goes first, so that the command is never long without it.
  const watchdog = grouped ? startWatchdog() : undefined;
  let child: ChildProcessWithoutNullStreams;
  try {
    child = spawn(program, args, {
      detached: grouped,
      stdio: new Array<"pipe">(pipes).fill("pipe"),
    });
  } catch (error) {
    watchdog?.kill("SIGKILL");
    throw error;
  }
  const { pid } = child;
  if (pid === undefined) {
    watchdog?.kill("SIGKILL");
    return { child, kill: () => undefined };
  }
  watchdog?.stdin.write(`${pid}\n`);
  const tree = {
    child,
    kill() {
      if (!living.delete(tree)) return;
      if (living.size === 0) listen("off");
      // Once the child has been reaped, its id may come to be another process's.
      const running = child.exitCode === null && child.signalCode === null;
      if (grouped) [...(running ? descendants(pid) : []), -pid].forEach(killIfAlive);
      child.kill("SIGKILL");
      watchdog?.kill("SIGKILL");
    },
  };
  if (living.size === 0) listen("on");
  living.add(tree);
  return tree;
}

/**
 * No handler sees SIGKILL, but it closes our pipes. This shell reads a group's id, waits for that,
 * and ends the group.
 */
function startWatchdog() {
  const script = 'read group || exit; read line; kill -s KILL -- "-$group"';
  const shell = spawn("/bin/sh", ["-c", script], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  for (const emitter of [shell, shell.stdin]) emitter.on("error", () => undefined);
  return shell;
}

/** Finds also the descendants that left the group, where the system lists them, as Linux does. */
function descendants(pid: number): number[] {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").split(" "))
      .map(Number)
      .filter((child) => child > 0)
      .flatMap((child) => [child, ...descendants(child)]);
  } catch {
    return [];
  }
}

function killIfAlive(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

function killAll(): void {
  for (const tree of living) tree.kill();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides when to exit, and the trees end then.
  if (process.listenerCount(signal) > 1) return;
  killAll();
  process.kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  process[method]("exit", killAll);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}
