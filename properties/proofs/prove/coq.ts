import { execFile, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import type { CoqFile } from "../../../src/coq/coq-file.js";
import { root, sourceFiles, sources } from "./sources.js";

export const INSTALL = "sudo apt-get install coq make";

/** What Coq prints of a theorem that rests on no axiom and no unfinished proof. */
const CLOSED = "Closed under the global context";

const model = join(root, ".cache/proofs/model");
const scratch = join(root, ".cache/proofs/checks");

/** Coq's version, or `undefined` if it or make is missing. */
export function coqVersion(): string | undefined {
  const [coq, make] = ["coqc", "make"].map((tool) =>
    spawnSync(tool, ["--version"], { encoding: "utf8" }),
  );
  return coq.status === 0 && make.status === 0 ? coq.stdout.split("\n")[0] : undefined;
}

/**
 * Builds a copy of the proofs as the manual says to: all of them, or only the named files (without
 * `.v`) and what they need. What has not changed since the last build is kept.
 */
export async function build(only: readonly string[] = []): Promise<string> {
  const files = ["_CoqProject", ...sourceFiles()];
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });

  // What another Coq has compiled, or what is left of a deleted file, must not be used.
  const stamp = join(model, `built-${createHash("sha256").update(coqVersion()!).digest("hex")}`);
  const isStale =
    !fs.existsSync(stamp) ||
    fs
      .readdirSync(model, { recursive: true, encoding: "utf8" })
      .some((file) => file.endsWith(".v") && !files.includes(file));
  if (isStale) fs.rmSync(model, { recursive: true, force: true });
  for (const file of files) {
    const [text, copy] = [fs.readFileSync(join(sources, file), "utf8"), join(model, file)];
    if (fs.existsSync(copy) && fs.readFileSync(copy, "utf8") === text) continue;
    fs.mkdirSync(dirname(copy), { recursive: true });
    fs.writeFileSync(copy, text);
  }
  fs.writeFileSync(stamp, "");
  await output(model, "coq_makefile", ["-f", "_CoqProject", "-o", "Makefile"]);
  await output(model, "make", [`-j${availableParallelism()}`, ...only.map((file) => `${file}.vo`)]);
  return `${files.length - 1} files`;
}

/** Has Coq check a file against the built proofs. Rejects with Coq's error, or gives its output. */
export function coqc(name: string, source: string, folder = scratch): Promise<string> {
  const file = `${name.replace(/\W/g, "_")}.v`;
  fs.writeFileSync(join(folder, file), source);
  return output(folder, "coqc", ["-q", "-noglob", "-Q", model, "BirkhoffCheck", file]);
}

/** Has Coq run a file in a new folder, and gives that folder, with whatever Coq wrote there. */
export async function coqcIn(name: string, source: string): Promise<string> {
  const folder = fs.mkdtempSync(join(scratch, name));
  await coqc(name, source, folder);
  return folder;
}

/** Has Coq evaluate expressions of type `list bool`, which may use the `definitions`. */
export async function computeVerdicts(name: string, lists: string[], definitions: string[] = []) {
  const commands = [...definitions, ...lists.map((list) => `Compute ${list}.`)];
  const printed = await coqc(
    name,
    `From BirkhoffCheck Require Import Check.\n${commands.join("\n")}`,
  );
  const answers = printed.match(/\[[^\]]*\]/g) ?? [];
  if (answers.length !== lists.length) throw new Error(`Coq gave ${answers.length} answers`);
  return answers.map((answer): boolean[] => JSON.parse(answer.replaceAll(";", ",")));
}

/** Throws unless `printed` is the report of so many closed theorems, and nothing else. */
export function requireClosed(printed: string, theorems: number): void {
  if (printed.trim() !== Array(theorems).fill(CLOSED).join("\n")) {
    throw new Error(`not closed under the global context:\n${printed.trim()}`);
  }
}

function output(cwd: string, command: string, args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    // The limit only ends a search that would otherwise hang the build.
    const limits = { timeout: 600_000, maxBuffer: 2 ** 26 };
    execFile(command, args, { cwd, ...limits }, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else reject(new Error(error.killed ? `${command} ran out of time` : stderr || error.message));
    });
  });
}

/** Has Coq check an exported file, and requires each of its theorems to be closed. */
export async function accept(name: string, { source, theorems }: CoqFile): Promise<void> {
  requireClosed(await coqc(name, source), theorems.length);
}

/** Requires Coq to reject a file because a checker answers false, not for some other error. */
export async function reject(name: string, { source }: CoqFile): Promise<void> {
  const reason = await coqc(name, source).then(
    () => "Coq accepted it",
    (error: Error) => error.message,
  );
  if (!/has type\s+"true = true"\s+while it is expected/.test(reason)) throw new Error(reason);
}
