import { readdirSync } from "node:fs";
import { join } from "node:path";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { compareSize } from "../../src/matrix/transforms.js";
import type { Counterexample } from "../../src/checkers/counterexamples/counterexample.js";
import { readCounterexample } from "../../src/checkers/counterexamples/read-counterexample.js";
import { readText, root } from "./site-page.js";

/** A counterexample, with the path of its file. */
export type StoredCounterexample = Counterexample & { readonly path: string };

/** The files of counterexamples/, the smallest matrix first. */
export function readCorpus(): StoredCounterexample[] {
  return readdirSync(join(root, "counterexamples"))
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => `counterexamples/${name}`)
    .map((path) => ({ ...readCounterexample(JSON.parse(readText(path))), path }))
    .sort((a, b) => compareSize(balancedMatrix(a.matrix), balancedMatrix(b.matrix)));
}

export function smallestMiss(
  corpus: readonly StoredCounterexample[],
  target: string,
): StoredCounterexample {
  const finding = corpus.find((each) => each.target === target);
  if (!finding) throw new Error(`counterexamples/ has no miss of ${target}`);
  return finding;
}
