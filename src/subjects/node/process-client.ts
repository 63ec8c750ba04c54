import { InputError } from "../../core/input-error.js";
import { readReplyLine, requestLine } from "../protocol.js";
import { shellCommand } from "../shell-command.js";
import {
  excerpt,
  type Fault,
  faulty,
  type Reply,
  type Rows,
  type Subject,
  type Task,
} from "../subject.js";
import { type Channels, Connection, type Event, MAX_OUTPUT_MIB } from "./connection.js";

const MAX_STRAY_LINES = 20_000;

/** How long a process has to finish once its input has ended. */
const GRACE_MS = 1000;

const LOGS = "The library or the adapter logs to stdout, which is for replies. Log to stderr.";

/** How long a runner may take to import a library. Some of the large ones take half a minute. */
const IMPORT_SECONDS = 300;

/** How one of our own runners, which call a library's function, differs from a user's command. */
export interface Runner extends Channels {
  /** The function, as the user named it. */
  readonly name: string;
}

/**
 * Speaks the audit protocol with a command. The command is started by the first request, and again
 * after a crash, a hang, a flood or a malformed reply. Call `close` when done.
 */
export class ProcessClient implements Subject {
  readonly name: string;
  readonly rules = ["crash", "hang", "flood", "stray-output", "malformed-reply", "error"] as const;

  private connection?: Connection;
  private id = 0;

  constructor(
    private readonly command: readonly string[],
    private readonly runner?: Runner,
  ) {
    const words = Array.isArray(command) && command.every((word) => typeof word === "string");
    if (!words || !command[0]) {
      throw new InputError(
        'command must be an array of a program and its arguments, such as ["python3", "adapter.py"]',
      );
    }
    this.name = runner?.name ?? shellCommand(command);
  }

  get cold(): boolean {
    return this.connection === undefined;
  }

  /** @throws {@link InputError} if the command cannot be started. */
  async ask(rows: Rows, seconds: number, hasty = false, task: Task = {}): Promise<Reply> {
    const connection = this.connection ?? (await this.start());
    const id = ++this.id;
    connection.send(requestLine(id, rows, task));
    const deadline = performance.now() + seconds * 1000;
    let stray: Fault | undefined;
    let reply: Reply | undefined;
    for (let lines = 0; !reply; lines++) {
      const event = await connection.next(deadline);
      if (event.type !== "line") {
        const fault = await this.explainSilence(connection, event, { seconds, hasty, stray });
        reply = { faults: [{ ...fault, stderr: connection.stderr.trim() || undefined }] };
      } else if (lines >= MAX_STRAY_LINES) {
        reply = faulty("flood", `it wrote more than ${MAX_STRAY_LINES} lines and no reply`, LOGS);
      } else {
        const read = readReplyLine(event.line, id, rows, task);
        if (read !== "stray") reply = read;
        else stray ??= strayLine(event.line);
      }
    }
    if (reply.faults.some(({ law }) => law !== "error")) this.kill();
    return stray ? { ...reply, faults: [...reply.faults, stray] } : reply;
  }

  async close(): Promise<void> {
    try {
      if (this.connection) await lastLines(this.connection);
    } catch {
      // It never started, and `ask` has said so.
    }
    this.kill();
  }

  /** A runner says when it has imported the library, so a slow import is never taken for a hang. */
  private async start(): Promise<Connection> {
    this.id = 0;
    const connection = (this.connection = new Connection(this.command, this.runner));
    if (!this.runner) return connection;
    const event = await connection.next(performance.now() + IMPORT_SECONDS * 1000);
    if (event.type === "line" && event.line === "ready") return connection;
    this.kill();
    const printed = connection.stderr.trim();
    const reason =
      event.type === "line"
        ? String(JSON.parse(event.line))
        : `the import ${event.type === "exit" ? "ended the process" : "did not finish"}${printed && `:\n${printed}`}`;
    throw new InputError(`cannot load ${this.name}, so no matrix was sent: ${reason}`);
  }

  private kill(): void {
    this.connection?.kill();
    this.connection = undefined;
  }

  private async explainSilence(
    connection: Connection,
    event: Event,
    { seconds, hasty, stray }: { seconds: number; hasty: boolean; stray?: Fault },
  ): Promise<Fault> {
    if (event.type === "flood") {
      return { law: "flood", message: `it wrote more than ${MAX_OUTPUT_MIB} MiB for one matrix` };
    }
    const unended = connection.partialLine.trim();
    const whole = (line: string) => line.endsWith("}") && readReplyLine(line, 0, []) !== "stray";
    let cause = whole(unended) ? "The reply lacks its line end. Write a newline after it." : "";
    if (event.type === "exit") {
      const how = event.signal ? `was ended by ${event.signal}` : `exited with ${event.status}`;
      if (event.status === 0 && !this.runner)
        cause ||= "It must reply to line after line until its input ends.";
      return {
        law: "crash",
        message: `the process ${how} and gave no reply`,
        cause: cause || undefined,
      };
    }
    // A buffer is written out when the process ends, so a reply that comes now was held back.
    if (!cause && !hasty && !this.runner && (await lastLines(connection)).some(whole)) {
      cause =
        "The reply came only when the input was closed, so it is never flushed, or all input is " +
        "read first. Read one line at a time, and flush stdout after each reply.";
    }
    if (stray) cause ||= 'What it wrote is not a reply, which is {"id": …, "terms": […]}.';
    cause ||= "A loop may never end. If the library is only slow, raise the timeout.";
    return { law: "hang", message: `no reply within ${Number(seconds.toFixed(2))} s`, cause };
  }
}

function strayLine(line: string): Fault {
  const message = `a line on stdout is not a reply: ${excerpt(line)}`;
  return { law: "stray-output", message, cause: LOGS };
}

/** Closes the input, and collects what the process writes as it finishes. */
async function lastLines(connection: Connection): Promise<string[]> {
  connection.endInput();
  const deadline = performance.now() + GRACE_MS;
  const lines: string[] = [];
  while (lines.length < MAX_STRAY_LINES) {
    const event = await connection.next(deadline);
    if (event.type !== "line") break;
    lines.push(event.line);
  }
  return [...lines, connection.partialLine.trim()];
}
