import type { Readable } from "node:stream";
import { systemReason } from "../../core/node/system-reason.js";
import { InputError, quoted } from "../../core/input-error.js";
import { milliseconds } from "../subject.js";
import { type ProcessTree, startTree } from "./process-tree.js";

/** The most that a process may write for one request, on stdout and stderr together. */
export const MAX_OUTPUT_MIB = 64;

const STDERR_KEPT = 1500;

/** How long the pipes of a dead process are read, in case a descendant holds them open. */
const DRAIN_MS = 200;

/** The next thing that a process does. */
export type Event =
  | { readonly type: "line"; readonly line: string }
  | { readonly type: "exit"; readonly status: number | null; readonly signal: string | null }
  | { readonly type: "flood" | "timeout" };

/** The descriptor that a process gets for its replies, if they do not come on stdout. */
export const REPLY_DESCRIPTOR = 3;

/** Where a process writes what. */
export interface Channels {
  /** Whether replies come on {@link REPLY_DESCRIPTOR}. Its stdout then counts as stderr. */
  readonly repliesApart?: boolean;
}

/** One run of a command, seen as lines on stdout. Its memory is bounded whatever it writes. */
export class Connection {
  /** What it has written since its last line end. */
  partialLine = "";
  /** The end of what it has written to stderr since the last request. */
  stderr = "";

  private readonly tree: ProcessTree;
  private lines: string[] = [];
  private linesTaken = 0;
  private written = 0;
  private ending?: Event | InputError;
  private wake?: () => void;

  constructor(command: readonly string[], { repliesApart = false }: Channels = {}) {
    this.tree = startTree(command, repliesApart ? REPLY_DESCRIPTOR + 1 : 3);
    const { child } = this.tree;
    const end = (ending: Event | InputError) => {
      this.ending ??= ending;
      this.wake?.();
    };
    const receive = (keep: (text: string) => void) => (text: string) => {
      this.written += text.length;
      if (this.written > MAX_OUTPUT_MIB * 2 ** 20) return end({ type: "flood" });
      keep(text);
    };
    const keepReplies = (text: string) => {
      const [first, ...others] = text.split("\n");
      this.partialLine += first;
      for (const next of others) {
        if (this.partialLine.trim() !== "") this.lines.push(this.partialLine.trim());
        this.partialLine = next;
      }
      this.wake?.();
    };
    const keepStderr = (text: string) => (this.stderr = (this.stderr + text).slice(-STDERR_KEPT));
    child.on("error", (error) => {
      end(new InputError(`cannot start ${quoted(command[0])}: ${systemReason(error)}`));
    });
    child.on("exit", (status, signal) => {
      this.tree.kill();
      setTimeout(() => end({ type: "exit", status, signal }), DRAIN_MS).unref();
    });
    child.on("close", (status, signal) => end({ type: "exit", status, signal }));
    // A write to a dead process fails, and its exit says why.
    child.stdin.on("error", () => undefined);
    const replies = child.stdio[repliesApart ? REPLY_DESCRIPTOR : 1];
    for (const output of child.stdio.slice(1) as Readable[]) {
      output.setEncoding("utf8").on("data", receive(output === replies ? keepReplies : keepStderr));
    }
  }

  send(request: string): void {
    this.written = 0;
    this.stderr = "";
    this.tree.child.stdin.write(request);
  }

  endInput(): void {
    this.tree.child.stdin.end();
  }

  /** Waits for the next event until `deadline`, a time on the clock of `performance.now()`. */
  async next(deadline: number): Promise<Event> {
    for (;;) {
      if (this.linesTaken < this.lines.length) {
        return { type: "line", line: this.lines[this.linesTaken++] };
      }
      this.lines = [];
      this.linesTaken = 0;
      if (this.ending instanceof InputError) throw this.ending;
      if (this.ending) return this.ending;
      const left = deadline - performance.now();
      if (left <= 0) return { type: "timeout" };
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        // Timers run before pipes are read, so give a reply that has arrived its turn.
        timer = setTimeout(() => setImmediate(resolve), milliseconds(left / 1000));
      });
      clearTimeout(timer);
    }
  }

  kill(): void {
    this.tree.kill();
    for (const pipe of this.tree.child.stdio) pipe?.destroy();
  }
}
