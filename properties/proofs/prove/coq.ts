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

/** Builds a copy of the proofs as the manual says to, afresh unless nothing has changed. */
export async function build(): Promise<string> {
  const files = ["_CoqProject", ...sourceFiles()];
  const texts = files.map((file) => fs.readFileSync(join(sources, file), "utf8"));
  const digest = createHash("sha256").update(JSON.stringify([coqVersion(), files, texts]));
  const stamp = join(model, `built-${digest.digest("hex")}`);
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch, { recursive: true });
  if (fs.existsSync(stamp)) return "unchanged since the last build";

  fs.rmSync(model, { recursive: true, force: true });
  for (const [index, file] of files.entries()) {
    fs.mkdirSync(dirname(join(model, file)), { recursive: true });
    fs.writeFileSync(join(model, file), texts[index]);
  }
  await output(model, "coq_makefile", ["-f", "_CoqProject", "-o", "Makefile"]);
  await output(model, "make", [`-j${availableParallelism()}`]);
  fs.writeFileSync(stamp, "");
  return `${files.length - 1} files`;
}

/** Has Coq check a file against the built proofs. Rejects with Coq's error, or gives its output. */
export function coqc(name: string, source: string): Promise<string> {
  const file = `${name.replace(/\W/g, "_")}.v`;
  fs.writeFileSync(join(scratch, file), source);
  return output(scratch, "coqc", ["-q", "-noglob", "-Q", model, "BirkhoffCheck", file]);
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
