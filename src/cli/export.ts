import { basename } from "node:path";
import { type Command, Option } from "commander";
import {
  type Export,
  exportFile,
  type ExportOptions,
  exportTerms,
  onlyOne,
} from "../coq/export-file.js";
import { parseFile } from "../core/node/read-file.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { KINDS } from "../laws/law.js";
import { InputError, quoted } from "../core/input-error.js";
import { exportText } from "../report/text/export.js";
import { addExamples, jsonOption } from "./io/flags.js";
import { addInputOptions, type InputOptions } from "./io/input.js";
import { note, print, printJson } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { loadPairs } from "./io/pairs.js";

interface Options extends InputOptions, ExportOptions {
  readonly out?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("Write a decomposition or a counterexample as theorems for Coq to check.")
    .argument("<file>", "a counterexample, a certificate or a decomposition; - for stdin")
    .argument("[decomposition]", "if given, the first file is its matrix, as for verify")
    .requiredOption("--coq", "write for Coq 8.16")
    .addOption(new Option("--as <kind>", "what a decomposition is (default: valid)").choices(KINDS))
    .option("--miss-only", "state only a counterexample's miss, which Coq checks sooner")
    .option("--out <file.v>", "write to a file, and list its theorems (default: stdout)")
    .addOption(jsonOption())
    .action(run);
  addInputOptions(command);
  addExamples(
    command,
    "export --coq counterexample.json --out Miss.v",
    "export --coq matrix.csv terms.json --as greedy > Run.v",
  );
}

async function run(file: string, second: string | undefined, options: Options): Promise<void> {
  const { out, json } = options;
  refuseToOverwrite([file, second], [out]);
  const exported =
    second === undefined
      ? await parseFile(file, (bytes) =>
          exportFile(bytes, options, (remark) => note(`note: ${remark}`)),
        )
      : await fromTwoFiles(file, second, options);
  if (!("source" in exported)) {
    if (json) printJson(exported);
    note(`The counterexample is rejected, so no theorem is written: ${exported.fault}`);
    process.exitCode = 1;
    return;
  }
  const { fault, ...coq } = exported;
  if (out !== undefined) {
    if (!/^[\p{L}_][\p{L}\d_']*\.v$/u.test(basename(out))) {
      const name = quoted(basename(out));
      throw new InputError(`coqc refuses a file named ${name}; use a name like my_miss.v`);
    }
    writeAtomically(out, coq.source);
  }
  if (json) printJson({ ...coq, out, fault });
  else print(out === undefined ? coq.source.trimEnd() : exportText(coq, out));
  if (fault === undefined) return;
  note(`warning: the claim fails our own check: ${fault}`);
  process.exitCode = 1;
}

async function fromTwoFiles(file: string, second: string, options: Options): Promise<Export> {
  const { loaded, claimed } = onlyOne((await loadPairs(file, second, options)).pairs);
  return exportTerms(loaded.matrix, claimed.terms, options);
}
