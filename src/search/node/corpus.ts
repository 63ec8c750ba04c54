import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseJson } from "../../formats/json.js";
import { parseFile } from "../../core/node/read-file.js";
import { systemReason } from "../../core/node/system-reason.js";
import { writeAtomically } from "../../core/node/write-atomically.js";
import { InputError } from "../../core/input-error.js";
import type { Counterexample, Refutation } from "../../checkers/counterexamples/counterexample.js";
import { compareMisses } from "../miss.js";
import { readCounterexample } from "../../checkers/counterexamples/read-counterexample.js";
import { isTarget } from "../../methods/targets.js";

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`cannot make the folder ${folder}: ${systemReason(error)}`);
  }
}

/**
 * Files a finding under its target and order. A built-in target's file holds the best finding so
 * far. Users' own rules and conjectures cannot be compared, so each gets a new file.
 */
export async function fileFinding(
  folder: string,
  finding: Counterexample | Refutation,
): Promise<{ path: string; written: boolean }> {
  const goal = "maximized" in finding ? "-ratio" : "";
  const target = ("searched" in finding && finding.searched) || finding.target;
  const stem = join(folder, `${target}-order-${finding.matrix.length}${goal}`);
  let path = `${stem}.json`;
  if (finding.target === "conjecture" || !isTarget(target)) {
    for (let copy = 2; existsSync(path); copy++) path = `${stem}-${copy}.json`;
  } else if (existsSync(path)) {
    const kept = await parseFile(path, (bytes) => readCounterexample(parseJson(bytes)));
    if (!improvesOn(finding, kept)) return { path, written: false };
  }
  writeAtomically(path, findingText(finding));
  return { path, written: true };
}

function improvesOn(finding: Counterexample, kept: Counterexample): boolean {
  const [ours, theirs] = [finding, kept].map(({ matrix, optimum, heuristic, smallest }) => ({
    matrix,
    shorter: optimum.terms,
    run: heuristic.terms,
    proofs: Number(smallest.status === "proved") + Number(optimum.status === "optimal"),
  }));
  const order = compareMisses(ours, theirs, finding.maximized ?? "smallest");
  return (order || theirs.proofs - ours.proofs) < 0;
}

/** JSON with a row or a term to a line. The proof, which nobody reads, takes one line. */
function findingText(finding: Counterexample | Refutation): string {
  const layOut = (value: unknown, indent: string): string => {
    const inner = `${indent}  `;
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    if (Array.isArray(value)) {
      return `[\n${value.map((item) => inner + JSON.stringify(item)).join(",\n")}\n${indent}]`;
    }
    const fields = Object.entries(value)
      .filter(([, field]) => field !== undefined)
      .map(([key, field]) => {
        const text = key === "proof" ? JSON.stringify(field) : layOut(field, inner);
        return `${inner}${JSON.stringify(key)}: ${text}`;
      });
    return `{\n${fields.join(",\n")}\n${indent}}`;
  };
  return `${layOut(finding, "")}\n`;
}
