import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { checkCertificate } from "../checkers/certificates/check-certificate.js";
import type { CertificateVerdict, CheckOptions } from "../checkers/verdict.js";
import { InputError, quoted } from "../core/input-error.js";
import { nameOf, parseFile } from "../core/node/read-file.js";
import { systemReason } from "../core/node/system-reason.js";
import { isJsonObject, parseJson } from "../formats/json.js";
import { checkedLine, type CheckedFile, checkSummary } from "../report/text/check.js";
import { addExamples, jsonOption, seconds } from "./io/flags.js";
import { note, print, printJson } from "./io/output.js";
import { withProgress } from "./io/progress.js";
import { endUnlessProved, policyOf, provedOption, UNDECIDED } from "./io/proved.js";

interface Options {
  readonly timeLimit?: number;
  readonly proved?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("Confirm certificates and counterexamples, exactly.")
    .argument("<paths...>", "files, or folders whose .json files are all checked; - for stdin")
    .option("--time-limit <seconds>", "give up on a file after so long (default: never)", seconds)
    .addOption(provedOption())
    .addOption(jsonOption())
    .action(run);
  addExamples(command, "check proof.json", "check counterexamples --time-limit 60");
}

async function run(paths: string[], options: Options): Promise<void> {
  const files: CheckedFile[] = [];
  let unreadable = 0;
  for (const path of paths.flatMap(filesAt)) {
    try {
      const checked = await checkFile(path, options);
      files.push(checked);
      if (!options.json) print(checkedLine(checked));
    } catch (error) {
      // One file that cannot be read should not hide the verdicts on the others.
      if (!(error instanceof InputError)) throw error;
      note(`error: ${error.message}`);
      const noVerdict = { passed: false, proved: false, decided: false, notChecked: [] };
      files.push({ file: nameOf(path), message: error.message, ...noVerdict });
      unreadable++;
    }
  }
  const passed = files.every((file) => file.passed);
  if (options.json) printJson({ passed, proved: files.every((file) => file.proved), files });
  else for (const line of checkSummary(files)) print(line);

  if (unreadable > 0) process.exitCode = 2;
  else if (files.some((file) => file.decided && !file.passed)) process.exitCode = 1;
  else if (!passed) process.exitCode = UNDECIDED;
  else if (options.proved) endUnlessProved(files);
}

async function checkFile(path: string, options: Options): Promise<CheckedFile> {
  const file = nameOf(path);
  const verdict = await withProgress((show) =>
    parseFile(path, (bytes) =>
      check(parseJson(bytes), {
        timeLimit: options.timeLimit,
        proved: policyOf(options),
        onProgress: (progress) => show({ ...progress, status: `${file}: ${progress.status}` }),
      }),
    ),
  );
  return { file, ...verdict };
}

async function check(json: unknown, options: CheckOptions): Promise<CertificateVerdict> {
  const format = isJsonObject(json) ? json.format : undefined;
  if (typeof format !== "string") {
    throw new InputError('it has no "format", so it is not a certificate or a counterexample');
  }
  if (format.includes("certificate")) return checkCertificate(json, options);
  if (!format.includes("counterexample")) {
    throw new InputError(`${quoted(format)} is not the format of a certificate or counterexample`);
  }
  // Its reader takes a while to load, and a certificate does not need it.
  const checker = await import("../checkers/counterexamples/check-counterexample.js");
  return checker.checkCounterexample(json, options);
}

/** The path itself, or the JSON files anywhere under it but for hidden ones. */
function filesAt(path: string): string[] {
  let names: string[];
  try {
    if (path === "-" || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
    names = readdirSync(path, { recursive: true, encoding: "utf8" });
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${systemReason(error)}`);
  }
  const files = names.filter((name) => /\.json$/i.test(name) && !/(^|[\\/])\./.test(name)).sort();
  if (files.length === 0) throw new InputError(`${path} holds no .json files`);
  return files.map((name) => join(path, name));
}
