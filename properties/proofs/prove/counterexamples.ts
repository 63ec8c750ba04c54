import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { counterexampleToCoq } from "../../../src/coq/counterexample-to-coq.js";
import { parseJson } from "../../../src/formats/json.js";
import { readCounterexample } from "../../../src/checkers/counterexamples/read-counterexample.js";
import { accept } from "./coq.js";
import { root } from "./sources.js";
import type { Tally } from "./tally.js";

/** Coq checks each file of the corpus, as `export --coq` writes it. */
export async function checkCounterexamples(tally: Tally): Promise<void> {
  const folder = join(root, "counterexamples");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .sort();
  if (names.length === 0) throw new Error(`${folder} holds no counterexample`);
  for (const name of names) {
    await tally.check(`counterexamples/${name}`, async () => {
      const counterexample = readCounterexample(parseJson(readFileSync(join(folder, name))));
      await accept(`Corpus_${name}`, counterexampleToCoq(counterexample));
      const { optimum, heuristic } = counterexample;
      const least = optimum.status === "optimal" ? "" : `${optimum.lowerBound} to `;
      return `${heuristic.terms.length} terms, optimum ${least}${optimum.terms.length}`;
    });
  }
}
