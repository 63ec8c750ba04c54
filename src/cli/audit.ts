import { basename, dirname } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { type AuditOptions, DEFAULT_CASES, MAX_CASES } from "../audit/options.js";
import { DEFAULT_DRAWS, MOST_DRAWS } from "../audit/problems/problem-options.js";
import { commandWriter } from "../audit/replay.js";
import { runAudit } from "../audit/run-audit.js";
import { parseJson } from "../formats/json.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { FLOAT_TOLERANCE } from "../laws/verify.js";
import { auditText } from "../report/text/audit.js";
import { auditJunit } from "../report/text/audit-junit.js";
import { addConventionOptions } from "./io/conventions.js";
import { addDomainOptions } from "./io/domain.js";
import { addEarlyStopOptions } from "./io/early-stop.js";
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
import { kindOption, problemOption } from "./io/problem.js";
import { withProgress } from "./io/progress.js";
import { addSubjectOptions, namedSubject, type SubjectFlags } from "./io/subject.js";

interface Flags extends AuditOptions, SubjectFlags {
  readonly json?: boolean;
  readonly junit?: string;
  readonly html?: string;
}

const EXIT_STATUS = { passed: 0, failed: 1, inconclusive: 3 };

const PROTOCOL = `
A command is started once. It reads a request a line from stdin, and writes and flushes a reply
a line to stdout. The package's docs/adapters/ has templates in Python, Node, C and R.
  → {"id":1,"matrix":[[0.5,0.5],[0.5,0.5]],"exact":[["1/2","1/2"],["1/2","1/2"]],"integers":[["1","1"],["1","1"]]}
  ← {"id":1,"terms":[{"coefficient":0.5,"permutation":[0,1]},{"coefficient":0.5,"permutation":[1,0]}]}
  ← {"id":1,"unsupported":"any text"}
  ← {"id":1,"error":"any text"}
Coefficients that are strings are judged exactly, and numbers within the tolerance. A reply whose
terms add up to "integers" says "units":"integers". With --problem, a term has "pairs":
[[row, column], …]. With --sampler, a request has "draws":N, and its reply "draws":[{"pairs":…}, …].

The exit status is 0 if the audit passed, 1 if it failed, and 3 if too little was tested to say.`;

export function define(command: Command): void {
  command
    .description("Test a library in any language against the laws, and shrink what fails.")
    .usage("[options] (--python <module:function> | --module <file> | -- <command...>)")
    .argument("[command...]", "a program that speaks the audit protocol, and its arguments")
    .addOption(kindOption("what the decompositions claim to be"))
    .addOption(problemOption())
    .option("--sampler", "the library returns random draws, in place of terms with coefficients")
    .option(
      "--draws <n>",
      `with --sampler, the draws from each closely watched case (default: ${DEFAULT_DRAWS})`,
      wholeNumber(1, MOST_DRAWS),
    )
    .option(
      "--tolerance <t>",
      `the error allowed to floating-point answers (default: ${FLOAT_TOLERANCE})`,
      tolerance,
    )
    .option("--noisy-input", "also send matrices whose sums are equal only up to rounding")
    .option("--strict-input", "also send invalid matrices, and expect a refusal")
    .option(
      "--cases <n>",
      "how many random matrices to send",
      wholeNumber(0, MAX_CASES),
      DEFAULT_CASES,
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
  addEarlyStopOptions(command);
  addDomainOptions(command);
  addConventionOptions(command);
  addSubjectOptions(command);
  addExamples(
    command,
    "audit --python mymodule:decompose --precision float32",
    "audit -- python3 adapter.py",
    "audit --problem assignment --sampler --python mymodule:sample",
    "audit --as greedy --strict-input --junit audit.xml -- ./adapter",
  );
}

async function auditAction(command: string[], flags: Flags): Promise<void> {
  const { json, junit, html, python, module, input, ...options } = flags;
  const { subject, words, files } = namedSubject(command, { python, module, input });
  refuseToOverwrite(files, [junit, html]);
  const writer = commandWriter(invocation(), words);
  const report = await withProgress((onProgress) =>
    runAudit(subject, { ...options, onProgress }, writer),
  );
  // The result is printed first, so that a file that cannot be written does not lose it.
  if (json) printJson(report);
  else print(auditText(report));
  process.exitCode = EXIT_STATUS[report.verdict];
  if (junit) writeAtomically(junit, auditJunit(report));
  if (html) {
    const { auditPage } = await import("../report/html/audit-page.js");
    writeAtomically(html, auditPage(report));
  }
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
