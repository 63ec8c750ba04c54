import { basename, dirname } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { ProcessClient } from "../subjects/node/process-client.js";
import { type AuditOptions, DEFAULT_CASES, MAX_CASES, MAX_ORDER } from "../audit/options.js";
import { commandWriter } from "../audit/replay.js";
import type { AuditReport } from "../audit/report.js";
import { runAudit } from "../audit/run-audit.js";
import { parseJson } from "../formats/json.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { KINDS } from "../laws/law.js";
import { FLOAT_TOLERANCE } from "../laws/verify.js";
import { auditText } from "../report/text/audit.js";
import { auditJunit } from "../report/text/audit-junit.js";
import {
  addExamples,
  jsonOption,
  seconds,
  seedOption,
  tolerance,
  wholeNumber,
} from "./io/flags.js";
import { print, printJson } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { withProgress } from "./io/progress.js";

interface Flags extends AuditOptions {
  readonly json?: boolean;
  readonly junit?: string;
  readonly html?: string;
}

const PROTOCOL = `
The command is started once. It reads a request a line from stdin, and writes and flushes a reply
a line to stdout. The package's docs/adapters/ has templates in Python, Node and C.
  → {"id":1,"matrix":[[0.5,0.5],[0.5,0.5]],"exact":[["1/2","1/2"],["1/2","1/2"]]}
  ← {"id":1,"terms":[{"coefficient":0.5,"permutation":[0,1]},{"coefficient":0.5,"permutation":[1,0]}]}
  ← {"id":1,"error":"any text"}
Coefficients that are strings are judged exactly, and numbers within the tolerance.`;

export function define(command: Command): void {
  command
    .description("Test a library in any language against the laws, and shrink what fails.")
    .usage("[options] -- <command...>")
    .argument("<command...>", "a program that speaks the audit protocol, and its arguments")
    .addOption(
      new Option("--as <kind>", "what the decompositions claim to be")
        .choices(KINDS)
        .default("valid"),
    )
    .option(
      "--tolerance <t>",
      `the error allowed to floating-point answers (default: ${FLOAT_TOLERANCE})`,
      tolerance,
    )
    .option("--strict-input", "also send invalid matrices, and expect a refusal")
    .option(
      "--cases <n>",
      "how many random matrices to send",
      wholeNumber(0, MAX_CASES),
      DEFAULT_CASES,
    )
    .option(
      "--max-order <n>",
      "the largest order to send (default: 64, or 4 with --as optimal)",
      wholeNumber(1, MAX_ORDER),
    )
    .option("--matrix <json>", "send only this matrix, such as '[[1,2],[2,1]]'", matrixFlag)
    .option(
      "--timeout <seconds>",
      "how long to wait for a reply (default: 5, or 20 times the slowest reply if longer)",
      positiveSeconds,
    )
    .option("--time-limit <seconds>", "stop sending and shrinking after this long", positiveSeconds)
    .addOption(seedOption())
    .addOption(jsonOption())
    .option("--junit <file>", "also write the result as JUnit XML")
    .option("--html <file>", "also write the result as one self-contained page")
    .addHelpText("after", PROTOCOL)
    .action(auditAction);
  addExamples(
    command,
    "audit -- python3 adapter.py",
    "audit --as greedy --strict-input --junit audit.xml -- ./adapter",
  );
}

async function auditAction(words: string[], flags: Flags): Promise<void> {
  refuseToOverwrite(words, [flags.junit, flags.html]);
  const report = await auditWithProgress(words, flags);
  // The result is printed first, so that a file that cannot be written does not lose it.
  if (flags.json) printJson(report);
  else print(auditText(report));
  process.exitCode = report.passed ? 0 : 1;
  if (flags.junit) writeAtomically(flags.junit, auditJunit(report));
  if (flags.html) {
    const { auditPage } = await import("../report/html/audit-page.js");
    writeAtomically(flags.html, auditPage(report));
  }
}

function auditWithProgress(words: string[], options: AuditOptions): Promise<AuditReport> {
  const writeReplay = commandWriter(invocation(), words);
  return withProgress((onProgress) =>
    runAudit(new ProcessClient(words), { ...options, onProgress }, writeReplay),
  );
}

/** The words that start this program again: from a project, installed globally, or by its path. */
function invocation(): string[] {
  const script = process.argv[1];
  if (basename(script) !== "birkhoff-check") return ["node", script];
  return basename(dirname(script)) === ".bin" ? ["npx", "birkhoff-check"] : ["birkhoff-check"];
}

function positiveSeconds(text: string): number {
  if (seconds(text) > 0) return seconds(text);
  throw new InvalidArgumentError("Expected a number of seconds above 0.");
}

function matrixFlag(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    throw new InvalidArgumentError(`Expected rows in JSON, such as '[[1,2],[2,1]]'.`);
  }
}
