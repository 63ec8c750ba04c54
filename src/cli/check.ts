import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { checkCertificate } from "../checkers/certificates/check-certificate.js";
import { isJsonObject, parseJson } from "../formats/json.js";
import { nameOf, parseFile } from "../core/node/read-file.js";
import { systemReason } from "../core/node/system-reason.js";
import { InputError, quoted } from "../core/input-error.js";
import { checkedLine, type CheckedFile, checkSummary } from "../report/text/check.js";
import { addExamples, jsonOption } from "./io/flags.js";
import { note, print, printJson } from "./io/output.js";

export function define(command: Command): void {
  command
    .description("Confirm certificates and counterexamples, exactly.")
    .argument("<paths...>", "files, or folders whose .json files are all checked; - for stdin")
    .addOption(jsonOption())
    .action(run);
  addExamples(command, "check proof.json", "check counterexamples");
}

async function run(paths: string[], { json }: { json?: boolean }): Promise<void> {
  const files: CheckedFile[] = [];
  let unreadable = 0;
  for (const path of paths.flatMap(filesAt)) {
    try {
      const { passed, message } = await parseFile(path, (bytes) => check(parseJson(bytes)));
      const checked = { file: nameOf(path), passed, message };
      files.push(checked);
      if (!json) print(checkedLine(checked));
    } catch (error) {
      // One file that cannot be read should not hide the verdicts on the others.
      if (!(error instanceof InputError)) throw error;
      note(`error: ${error.message}`);
      files.push({ file: nameOf(path), passed: false, message: error.message });
      unreadable++;
    }
  }
  const passed = files.every((file) => file.passed);
  if (json) printJson({ passed, files });
  else if (files.length > 1) print(`\n${checkSummary(files)}`);
  process.exitCode = unreadable > 0 ? 2 : passed ? 0 : 1;
}

async function check(json: unknown): Promise<{ passed: boolean; message: string }> {
  const format = isJsonObject(json) ? json.format : undefined;
  if (typeof format !== "string") {
    throw new InputError('it has no "format", so it is not a certificate or a counterexample');
  }
  if (format.includes("certificate")) return checkCertificate(json);
  if (!format.includes("counterexample")) {
    throw new InputError(`${quoted(format)} is not the format of a certificate or counterexample`);
  }
  return (await import("../checkers/counterexamples/check-counterexample.js")).checkCounterexample(
    json,
  );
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
